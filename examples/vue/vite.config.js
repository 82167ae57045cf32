import demerara from "@demerara/unplugin/vite";
import vue from "@vitejs/plugin-vue";

export default {
  plugins: [demerara(), vue()],
};
