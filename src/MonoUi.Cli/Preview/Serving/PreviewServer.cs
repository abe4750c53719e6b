using System.Net;
using System.Net.Sockets;
using System.Net.WebSockets;
using System.Text.Json;
using MonoUi.Cli.Preview.Notices;
using MonoUi.Cli.Preview.Stations;

namespace MonoUi.Cli.Preview.Serving;

/// <summary>Serves the page, its WebSocket at <c>/live</c>, and pictures at <c>/PARTNUMBER.png</c> and <c>.gif</c>.</summary>
internal sealed class PreviewServer : IDisposable
{
    private const int MostRequests = 64;

    private static readonly TimeSpan TimeToFinish = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan TimeToAsk = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan TimeToHangUp = TimeSpan.FromSeconds(5);

    private readonly TcpListener _listener;
    private readonly RequestGuard _guard;
    private readonly Workbench _bench;
    private readonly NoticeBoard _board;
    private readonly Action<string> _warn;

    /// <exception cref="Diagnostics.InvalidInputException">The port cannot be had.</exception>
    public PreviewServer(int port, Workbench bench, NoticeBoard board, Action<string> warn)
    {
        (_bench, _board, _warn) = (bench, board, warn);
        _listener = Loopback.Listen(port);
        port = ((IPEndPoint)_listener.LocalEndpoint).Port;
        _guard = new RequestGuard(port);
        Address = new UriBuilder("http", Loopback.Address, port).Uri;
    }

    public Uri Address { get; }

    public async Task RunAsync(CancellationToken cancellation)
    {
        var running = new List<Task>();
        try
        {
            while (true)
            {
                running.RemoveAll(request => request.IsCompleted);
                if (running.Count >= MostRequests)
                {
                    await Task.WhenAny(running).WaitAsync(cancellation);
                }
                else if (await TryAcceptAsync(cancellation) is { } client)
                {
                    running.Add(Task.Run(() => TryServeAsync(client, cancellation), CancellationToken.None));
                }
            }
        }
        finally
        {
            // Open pages are told of the end, but a GIF that is being painted does not hold it up.
            await Task.WhenAny(Task.WhenAll(running), Task.Delay(TimeToFinish, CancellationToken.None));
        }
    }

    public void Dispose() => _listener.Dispose();

    // Closing a socket with bytes unread would reset it, and the client might lose the reply.
    private static async Task HangUpAsync(NetworkStream stream, CancellationToken cancellation)
    {
        using var patience = Within(TimeToHangUp, cancellation);
        stream.Socket.Shutdown(SocketShutdown.Send);
        await stream.CopyToAsync(Stream.Null, patience.Token);
    }

    private static CancellationTokenSource Within(TimeSpan time, CancellationToken cancellation)
    {
        var source = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        source.CancelAfter(time);
        return source;
    }

    private async Task<Socket?> TryAcceptAsync(CancellationToken cancellation)
    {
        try
        {
            return await _listener.AcceptSocketAsync(cancellation);
        }
        catch (SocketException error) when (error.SocketErrorCode is SocketError.ConnectionReset or SocketError.ConnectionAborted)
        {
            // The client left while it waited its turn.
            return null;
        }
    }

    private async Task TryServeAsync(Socket client, CancellationToken cancellation)
    {
        try
        {
            client.NoDelay = true;
            await using var stream = new NetworkStream(client);
            await ServeAsync(stream, cancellation);
        }
        catch (Exception error)
        {
            var hasLeft = error is WebSocketException or SocketException or IOException or ObjectDisposedException
                or OperationCanceledException;
            if (!hasLeft && !cancellation.IsCancellationRequested)
            {
                _warn($"A request failed. {error.GetType().Name}: {error.Message}");
            }
        }
        finally
        {
            client.Dispose();
        }
    }

    private async Task ServeAsync(NetworkStream stream, CancellationToken cancellation)
    {
        using var patience = Within(TimeToAsk, cancellation);
        var request = await Request.ReadAsync(stream, patience.Token);
        var refusal = _guard.Judge(request, stream.Socket.RemoteEndPoint);
        if (refusal is null && request is { Path: "/live", WebSocketKey: { } key })
        {
            using var socket = await Reply.AcceptWebSocketAsync(stream, key, cancellation);
            await new PageConnection(socket, _bench, _board).RunAsync(cancellation);
            await HangUpAsync(stream, cancellation);
            return;
        }

        var reply = refusal is null && request?.Path is { } path
            ? PageAssets.Find(path) ?? FindNotices(path) ?? FindPicture(path)
            : null;
        await (reply ?? Reply.Refusal(refusal ?? HttpStatusCode.NotFound)).SendAsync(stream, cancellation);
        await HangUpAsync(stream, cancellation);
    }

    // A module that the page imports, so that its first paint is whole without waiting for the socket.
    private Reply? FindNotices(string path) => path == "/notices.js"
        ? new Reply(
            PageAssets.ScriptType,
            [.. "export default "u8, .. JsonSerializer.SerializeToUtf8Bytes(_board.Current, JsonSerializerOptions.Web)])
        : null;

    private Reply? FindPicture(string path)
    {
        var stem = Path.ChangeExtension(path, null);
        var module = _board.Current.OfType<ModuleNotice>().FirstOrDefault(shown => stem == $"/{shown.Name}");
        return (module, Path.GetExtension(path)) switch
        {
            (not null, ".png") => new Reply("image/png", module.Png),
            (not null, ".gif") => new Reply("image/gif", PaintGif(module.Index)),
            _ => null,
        };
    }

    private byte[] PaintGif(int module)
    {
        using var stream = new MemoryStream();
        _bench.CopyRecording(module).Save(stream);
        return stream.ToArray();
    }
}
