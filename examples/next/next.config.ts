import withDemerara from "@demerara/unplugin/next";
import type { NextConfig } from "next";

const config: NextConfig = { reactStrictMode: true };

export default withDemerara(config);
