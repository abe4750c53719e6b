using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Net.WebSockets;
using System.Security.Cryptography;
using System.Text;

namespace MonoUi.Cli.Preview.Serving;

internal sealed record Reply(string ContentType, byte[] Body, HttpStatusCode Status = HttpStatusCode.OK)
{
    // RFC 6455, section 1.3.
    private const string WebSocketSalt = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";

    public static Reply Refusal(HttpStatusCode status) => new("text/plain", Encoding.ASCII.GetBytes($"{status}\n"), status);

    /// <summary>Answers a request with <see cref="Request.WebSocketKey"/>, and gives the socket that then is open.</summary>
    [SuppressMessage("Security", "CA5350", Justification = "The protocol names SHA-1, and keeps no secret with it.")]
    public static async Task<WebSocket> AcceptWebSocketAsync(Stream stream, string key, CancellationToken cancellation)
    {
        var accept = Convert.ToBase64String(SHA1.HashData(Encoding.Latin1.GetBytes(key + WebSocketSalt)));
        string[] headers = ["Upgrade: websocket", "Connection: Upgrade", $"Sec-WebSocket-Accept: {accept}"];
        await stream.WriteAsync(HeadOf(HttpStatusCode.SwitchingProtocols, headers), cancellation);
        return WebSocket.CreateFromStream(stream, isServer: true, subProtocol: null, WebSocket.DefaultKeepAliveInterval);
    }

    public async Task SendAsync(Stream stream, CancellationToken cancellation)
    {
        string[] headers =
            [$"Content-Type: {ContentType}", $"Content-Length: {Body.Length}", "Connection: close", .. RequestGuard.Protections];
        await stream.WriteAsync(HeadOf(Status, headers), cancellation);
        await stream.WriteAsync(Body, cancellation);
    }

    private static byte[] HeadOf(HttpStatusCode status, string[] headers) =>
        Encoding.ASCII.GetBytes($"HTTP/1.1 {(int)status} {status}\r\n{string.Join("\r\n", headers)}\r\n\r\n");
}
