using System.Net;

namespace MonoUi.Cli.Preview.Serving;

/// <summary>Keeps other sites from using the preview through its user's browser.</summary>
internal sealed class RequestGuard(int port)
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; " +
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    // A site whose name was pointed at 127.0.0.1 still sends its own name as the host.
    private readonly string[] _hosts =
        [.. new[] { Loopback.Address, Loopback.Name }.Select(host => new UriBuilder("http", host, port).Uri.Authority)];

    /// <summary>The headers of every reply.</summary>
    public static IReadOnlyList<string> Protections { get; } =
    [
        $"Content-Security-Policy: {Policy}",
        "Cross-Origin-Resource-Policy: same-origin",
        "X-Content-Type-Options: nosniff",
        "Referrer-Policy: same-origin",
        "Cache-Control: no-store",
    ];

    /// <summary>The status with which to refuse the request, or null to serve it.</summary>
    public HttpStatusCode? Judge(Request? request, EndPoint? sender) => request switch
    {
        null => HttpStatusCode.BadRequest,
        { Method: not "GET" } => HttpStatusCode.MethodNotAllowed,
        _ when sender is not IPEndPoint { Address: var address } || !IPAddress.IsLoopback(address) => HttpStatusCode.Forbidden,
        _ when !IsOwn(request) => HttpStatusCode.Forbidden,
        { HasBody: true } => HttpStatusCode.RequestEntityTooLarge,
        _ => null,
    };

    private bool IsOwn(Request request)
    {
        var (host, origin) = (request["Host"], request["Origin"]);

        // An image or a link on another site has no Origin. Such a link may lead to the page, and nowhere else.
        var isFromElsewhere = request["Sec-Fetch-Site"] is not (null or "none" or "same-origin");
        return _hosts.Contains(host, StringComparer.OrdinalIgnoreCase)
            && (origin is null || origin.Equals($"http://{host}", StringComparison.OrdinalIgnoreCase))
            && (!isFromElsewhere || request.Target == "/");
    }
}
