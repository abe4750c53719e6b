using System.Text;

namespace MonoUi.Cli.Preview.Serving;

/// <summary>The head of an HTTP/1 request. The preview takes no bodies, and one request a connection.</summary>
/// <param name="Method">Such as <c>GET</c>.</param>
/// <param name="Target">The path and the query, as sent.</param>
/// <param name="Headers">By name in any letter case. The values of a repeated header are joined by commas.</param>
internal sealed record Request(string Method, string Target, IReadOnlyDictionary<string, string> Headers)
{
    // Browsers send the cookies of every other server on localhost too.
    public const int LongestHead = 64 * 1024;

    public string Path => Uri.UnescapeDataString(Target.Split('?')[0]);

    public bool HasBody => this["Transfer-Encoding"] is not null || this["Content-Length"] is not (null or "0");

    /// <summary>The key of a request to open a WebSocket; null for any other.</summary>
    public string? WebSocketKey =>
        "websocket".Equals(this["Upgrade"], StringComparison.OrdinalIgnoreCase) ? this["Sec-WebSocket-Key"] : null;

    public string? this[string header] => Headers.GetValueOrDefault(header);

    /// <summary>Reads up to the empty line. It gives null for a head that is malformed, too long or cut short.</summary>
    public static async Task<Request?> ReadAsync(Stream stream, CancellationToken cancellation)
    {
        var buffer = new byte[LongestHead];
        for (var length = 0; length < buffer.Length;)
        {
            var count = await stream.ReadAsync(buffer.AsMemory(length), cancellation);
            if (count == 0)
            {
                break;
            }

            length += count;
            if (buffer.AsSpan(0, length).IndexOf("\r\n\r\n"u8) is >= 0 and var end)
            {
                return Parse(Encoding.Latin1.GetString(buffer, 0, end).Split("\r\n"));
            }
        }

        return null;
    }

    private static Request? Parse(string[] lines)
    {
        var fields = lines[1..].Select(line => line.Split(':', 2)).ToList();
        if (lines[0].Split(' ') is not [var method, ['/', ..] target, "HTTP/1.0" or "HTTP/1.1"]
            || fields.Exists(field => field.Length < 2))
        {
            return null;
        }

        return new Request(method, target, fields
            .GroupBy(field => field[0], field => field[1].Trim(), StringComparer.OrdinalIgnoreCase)
            .ToDictionary(values => values.Key, values => string.Join(',', values), StringComparer.OrdinalIgnoreCase));
    }
}
