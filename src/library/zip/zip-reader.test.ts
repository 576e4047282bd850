import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Fault } from "../../util/faults.ts";
import { declaring, zipBytes } from "../testing/folders.ts";
import { readZip } from "./zip-reader.ts";

const read = (bytes) => readZip(new Blob([bytes]), "a.zip");

test("it gives back the files that were zipped, packed or not", async () => {
  const files = fc.dictionary(fc.stringMatching(/^[a-zé検]{1,8}\.adoc$/), fc.uint8Array({ maxLength: 300 }));
  const roundTrip = fc.asyncProperty(files, fc.constantFrom(0, 6), async (zipped, level) => {
    const listed = await read(zipBytes(zipped, { level }));
    const unpacked = await Promise.all(listed.map(async (file) => [file.name, await file.unpack()]));
    expect(unpacked).toEqual(Object.entries(zipped));
  });
  await fc.assert(roundTrip, { seed: 1, numRuns: 50 });
});

test("a zip that is cut anywhere is refused", async () => {
  const zip = zipBytes({ "a.adoc": "Some text." });
  for (let length = 0; length < zip.length; length++) await expect(read(zip.slice(0, length))).rejects.toThrow(Fault);
});

test("a damaged byte never gives other content", async () => {
  const text = "One line after another. ".repeat(20);
  const zip = zipBytes({ "a.adoc": text });
  const outcomes = new Set();
  for (let at = 0; at < zip.length; at++) {
    const unpacked = await read(zip.with(at, zip[at] ^ 0x10))
      .then(([file]) => file.unpack())
      .catch(() => null);
    outcomes.add(unpacked && new TextDecoder().decode(unpacked));
  }
  expect(outcomes).toEqual(new Set([null, text]));
});

test.each([
  ["small", new Uint8Array(300_000)],
  ["large", Buffer.from(Array.from({ length: 40_000 }, (_, number) => number).join(" "))],
])("a %s packed file unpacks whole, but not past the size that it declares", async (_, bytes) => {
  const zip = zipBytes({ "a.adoc": bytes });
  expect(Buffer.compare(await (await read(zip))[0].unpack(), bytes)).toBe(0);
  const [file] = await read(declaring(100_000, zip));
  await expect(file.unpack()).rejects.toThrow("more than the size that the zip declares");
});

test("it reads sizes and offsets from zip64 records", async () => {
  const zip = Buffer.from(zipBytes({ "a.adoc": "Wide.".repeat(9) }, { extra: { 9: new Uint8Array(8) } }));
  const end = zip.length - 22;
  const start = zip.readUInt32LE(end + 16);
  zip.writeUInt32LE(0xffffffff, start + 24);
  // fflate refuses to write a field with the id of zip64.
  zip.writeUInt16LE(1, start + 46 + "a.adoc".length);
  zip.writeBigUInt64LE(45n, start + 46 + "a.adoc".length + 4);
  const records = Buffer.alloc(76);
  records.writeUInt32LE(0x06064b50, 0);
  records.writeBigUInt64LE(BigInt(end - start), 40);
  records.writeBigUInt64LE(BigInt(start), 48);
  records.writeUInt32LE(0x07064b50, 56);
  records.writeBigUInt64LE(BigInt(end), 64);
  const [file] = await read(Buffer.concat([zip.subarray(0, end), records, zip.subarray(end).fill(0xff, 8, 20)]));
  expect(await file.unpack()).toHaveLength(45);
});

test("any damage gives the true content or a message of ours, and never a large allocation", async () => {
  const contents = [Buffer.from("Short."), Buffer.from(Array.from({ length: 9000 }, (_, n) => n * n).join(" "))];
  const zips = [0, 6].map((level) => zipBytes({ "a.adoc": contents[0], "b/c.adoc": contents[1] }, { level }));
  // Most of a zip is content, so places near its two ends, where the structure is, are drawn more often.
  const place = fc.oneof(fc.integer({ min: -140, max: 90 }), fc.nat());
  const bytes = fc.oneof(fc.uint8Array({ minLength: 1, maxLength: 8 }), fc.constant(new Uint8Array(4).fill(0xff)));
  const damage = fc.record({ place, bytes, removed: fc.constantFrom(null, null, null, 0, 9) });
  let largest = 0;
  const counting = new Proxy(Uint8Array, {
    construct(target, args) {
      if (typeof args[0] === "number") largest = Math.max(largest, args[0]);
      return new target(...args);
    },
  });
  const messages = new Set();
  const property = fc.asyncProperty(
    fc.constantFrom(...zips),
    fc.array(damage, { minLength: 1, maxLength: 4 }),
    async (zip, damages) => {
      const damaged = damages.reduce((all, { place, bytes, removed }) => {
        const at = (place + all.length) % all.length;
        return Buffer.concat([all.subarray(0, at), bytes, all.subarray(at + (removed ?? bytes.length))]);
      }, zip);
      const files = await read(damaged).catch((error) => {
        expect(error).toBeInstanceOf(Fault);
        messages.add(error.message);
        return [];
      });
      for (const file of files) {
        vi.stubGlobal("Uint8Array", counting);
        const unpacked = await file
          .unpack()
          .catch((error) => void messages.add(error.message))
          .finally(vi.unstubAllGlobals);
        if (unpacked) expect(contents.some((content) => content.equals(unpacked))).toBe(true);
      }
    },
  );
  await fc.assert(property, { seed: 7, numRuns: Number(process.env.PROPERTY_RUNS ?? 1500) });
  for (const message of messages) expect(message).toMatch(/^(?:a\.zip is|the zip is|it is|it unpacks) /);
  expect(messages.size).toBeGreaterThan(5);
  expect(largest).toBeGreaterThan(contents[1].length);
  expect(largest).toBeLessThan(zips[0].length * 1100);
});
