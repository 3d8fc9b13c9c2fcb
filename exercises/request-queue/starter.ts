class RequestQueue {
  constructor(private readonly send: (request: string) => Promise<string>) {}

  async enqueue(request: string): Promise<string> {
    // Send `request` when all earlier ones have ended, and return its reply.
    return "";
  }
}
