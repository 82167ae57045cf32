import demerara from "@demerara/unplugin/webpack";

export default {
  mode: "production",
  entry: "./src/page.js",
  devtool: "source-map",
  plugins: [demerara()],
};
