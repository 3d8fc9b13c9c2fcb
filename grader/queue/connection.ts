import { Redis } from "ioredis";
import { causeOf, InputError } from "../errors";

const FIRST_CONTACT_MS = 10_000;
const RETRY_MS = 500;

/** The address less its user and password, for messages. */
export function shownAddress(url: string): string {
  const address = URL.canParse(url) ? new URL(url) : undefined;
  if (!address?.hostname || !/^rediss?:$/.test(address.protocol)) {
    throw new InputError(
      "The queue's address must look like redis://host:6379, or rediss://:password@host:6380 for TLS.",
    );
  }
  return `${address.protocol}//${address.host}${address.pathname}`;
}

/** A wrong address or password fails at once. Once it has worked, the client reconnects for ever. */
export async function connect(url: string): Promise<Redis> {
  const address = shownAddress(url);
  let hasWorked = false;
  let firstError: unknown;
  const redis = new Redis(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => (hasWorked ? RETRY_MS : null),
  });
  redis.on("error", (error) => (firstError ??= error));
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error("it does not answer")), FIRST_CONTACT_MS);
  });
  try {
    await Promise.race([redis.connect().then(() => redis.ping()), silence]);
  } catch (error) {
    redis.disconnect();
    const cause = causeOf(firstError ?? error) || "the connection was refused";
    throw new InputError(`Cannot use the queue at ${address}: ${cause.replace(/\.$/, "")}.`);
  } finally {
    clearTimeout(timer);
  }
  hasWorked = true;
  return redis;
}
