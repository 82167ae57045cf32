const shipped = BuiltInModule.import("js:string");

BuiltInModule.export("js:string", {
  ...shipped,
  shout: (text) => `${text.toUpperCase()}!`,
  reverse(text) {
    console.log("The shim saw", text);
    return shipped.reverse(text);
  },
});
