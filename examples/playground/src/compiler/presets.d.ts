declare module "@babel/preset-react";
declare module "@babel/preset-typescript";
