/** As much of a `Blob` as the readers need. */
export interface Bytes {
  readonly size: number;
  slice(start: number, end?: number): Bytes;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** Bytes that are in memory already. Making a real `Blob` of many megabytes holds the page while the browser stores it. */
export const bytesIn = (array: Uint8Array): Bytes => ({
  size: array.length,
  slice: (start, end) => bytesIn(array.subarray(start, end)),
  arrayBuffer: async () => array.slice().buffer,
});
