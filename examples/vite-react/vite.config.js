import demerara from "@demerara/unplugin/vite";
import react from "@vitejs/plugin-react";

export default {
  plugins: [demerara(), react()],
};
