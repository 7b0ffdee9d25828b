using System.Net;
using System.Net.Sockets;
using System.Text;
using Trame.Links;

namespace Trame.Cli.Tests.Harness;

/// <summary>The far end of a link, played with literal bytes.</summary>
internal static class Wire
{
    public const string OpenCarPark = "\u00010101\u001D1234\u001D \u0004";
    public const string FullCarPark = "\u00010302\u001D2\u001DC\u0004";
    public const string BadStatus = "\u00010101\u001D2\u001DZ\u0004";

    public static ILinkListener Listen(string scheme = "tcp") => Link.Listen($"{scheme}://127.0.0.1:0");

    /// <summary>Holds a port on which nothing listens, so that connecting to it is refused.</summary>
    public static Socket ClosedPort()
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        return socket;
    }

    public static async Task<ILink> AcceptSoonAsync(this ILinkListener listener)
    {
        using var patience = new CancellationTokenSource(ToolProcess.Patience);
        return await listener.AcceptAsync(patience.Token);
    }

    public static async Task SayAsync(this ILink link, string bytes) => await link.WriteAsync(Encoding.Latin1.GetBytes(bytes));

    public static async Task HearAsync(this ILink link, string expected)
    {
        byte[] heard = new byte[expected.Length];
        for (int at = 0, count = 1; at < heard.Length && count > 0; at += count)
        {
            count = await link.ReadAsync(heard.AsMemory(at), ToolProcess.Patience);
        }

        Assert.Equal(expected, Encoding.Latin1.GetString(heard));
    }
}
