using System.Net;
using System.Net.Sockets;
using MonoUi.Diagnostics;

namespace MonoUi.Cli.Preview.Serving;

/// <summary>Listens on this machine alone.</summary>
/// <remarks>It takes a socket, since on Windows <see cref="HttpListener"/> binds every interface whatever its prefix.</remarks>
internal static class Loopback
{
    public const string Address = "127.0.0.1";
    public const string Name = "localhost";

    /// <summary>Takes the port, or for 0 a free one.</summary>
    /// <exception cref="InvalidInputException">The port cannot be had.</exception>
    public static TcpListener Listen(int port)
    {
        var listener = new TcpListener(IPAddress.Loopback, port);
        try
        {
            listener.Start();
            return listener;
        }
        catch (SocketException error)
        {
            listener.Dispose();
            throw new InvalidInputException(
                $"Port {port} cannot be used ({error.Message}). Choose another with --port, or omit it for a free one.");
        }
    }
}
