using System.Net;
using System.Net.Sockets;
using Trame.Links;
using Trame.Text;

namespace Trame.Runtime.Tests.Links;

internal static class LinkTesting
{
    /// <summary>Ends a test that would hang. No passing test waits this long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public static Task SendAsync(this ILink link, string text) => link.WriteAsync(Notation.Parse(text)).AsTask();

    /// <summary>Reads once.</summary>
    public static async Task<string> ReceiveAsync(this ILink link, TimeSpan? timeout = null)
    {
        byte[] buffer = new byte[1024];
        int count = await link.ReadAsync(buffer, timeout ?? Patience);
        return Notation.Format(buffer.AsSpan(0, count));
    }

    public static async Task<byte[]> ReceiveExactlyAsync(this ILink link, int length)
    {
        byte[] bytes = new byte[length];
        for (int at = 0, count; at < length; at += count)
        {
            count = await link.ReadAsync(bytes.AsMemory(at), Patience);
            Assert.NotEqual(0, count);
        }

        return bytes;
    }

    public static async Task ExpectAsync(this ILink link, string text)
    {
        byte[] received = await link.ReceiveExactlyAsync(Notation.Parse(text).Length);
        Assert.Equal(text, Notation.Format(received));
    }

    /// <summary>The message of the <see cref="LinkException"/> that a call must end with.</summary>
    public static async Task<string> FailureAsync(this Task call)
    {
        LinkException failure = await Assert.ThrowsAsync<LinkException>(() => call);
        return failure.Message;
    }

    /// <summary>Accepts the next peer, and closes its link at once.</summary>
    public static async Task HangUpOnNextAsync(this ILinkListener listener)
    {
        ILink peer = await listener.AcceptAsync();
        await peer.DisposeAsync();
    }

    public static Task SendHexAsync(this ILink link, string hex) => link.WriteAsync(Convert.FromHexString(hex.Replace(" ", ""))).AsTask();

    public static async Task ExpectHexAsync(this ILink link, string hex)
    {
        string digits = hex.Replace(" ", "");
        Assert.Equal(digits, Convert.ToHexString(await link.ReceiveExactlyAsync(digits.Length / 2)));
    }

    /// <summary>Connects to a listener, sends, and gives a socket whose disposal resets the connection.</summary>
    public static async Task<Socket> ConnectRudelyAsync(ILinkListener listener, string text)
    {
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { LingerState = new LingerOption(enable: true, seconds: 0) };
        await socket.ConnectAsync(IPAddress.Loopback, Endpoint.Parse(listener.Address).Port);
        await socket.SendAsync(Notation.Parse(text));
        return socket;
    }

    public static byte[] RandomBytes(int length)
    {
        byte[] bytes = new byte[length];
        new Random(1).NextBytes(bytes);
        return bytes;
    }

    /// <summary>Sends a few bytes at a time to a reader whose every read is cancelled or timed out as they come.</summary>
    public static async Task AssertInterruptedReadsLoseNothingAsync(ILink sender, ILink receiver)
    {
        byte[] sent = RandomBytes(5000);
        byte[] received = new byte[sent.Length];
        using var hung = new CancellationTokenSource(Patience);
        int at = 0;
        foreach (byte[] chunk in sent.Chunk(5))
        {
            using var stop = new CancellationTokenSource();
            Task<int> read = receiver.ReadAsync(received.AsMemory(at), TimeSpan.FromMilliseconds(1), stop.Token).AsTask();
            await sender.WriteAsync(chunk, hung.Token);
            await stop.CancelAsync();
            await Task.WhenAny(read);
            at += read.IsCanceled ? 0 : await read;
        }

        Assert.Equal(sent, received[..at].Concat(await receiver.ReceiveExactlyAsync(sent.Length - at)));
    }
}
