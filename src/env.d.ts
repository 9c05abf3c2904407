declare module '*.as.ts?wasm' {
  /** The compiled WebAssembly module, in base 64 (see tooling/assemblyScript.ts). */
  const base64: string;
  export default base64;
}

declare module '*.ts?text' {
  /** The file and all that it imports, as one script (see tooling/scriptText.ts). */
  const text: string;
  export default text;
}
