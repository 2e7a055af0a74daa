import { build } from "tsdown";

/** Some tests use the package as its users do, from dist/. */
export async function setup() {
  await build({ logLevel: "error" });
}
