using System.Buffers;
using Trame.Devices;
using Trame.Text;

namespace Trame.Specs.Tests;

/// <summary>Speaks to a port in literal bytes. Checksums are worked out here, apart from the generated code.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "A simulated link holds no resource.")]
internal sealed class Wire(IProcedure port, VirtualClock clock)
{
    private readonly SimulatedLink _link = new(port, clock);

    /// <summary>An NF P 99-302 message with its BCC.</summary>
    public static string Summed(string message)
    {
        int sum = Notation.Parse(message).Sum(code => code);
        return message + Notation.Format([(byte)(sum & 0x7F)]);
    }

    /// <summary>A COMIDX block around some data.</summary>
    public static string Block(string data)
    {
        int bcc = Notation.Parse($"<STX>{data}<ETX>").Aggregate(0, (all, code) => all ^ code);
        char high = (char)('0' + (bcc >> 4));
        char low = (char)('0' + (bcc & 0xF));
        return $"<STX>{data}<ETX>{high}{low}<CR><LF>";
    }

    /// <summary>Serves a simulator on a loopback port or a link until the result is disposed.</summary>
    public static IAsyncDisposable Serve(Func<CancellationToken, Task> serve) => new Service(serve);

    /// <summary>Sends bytes, and gives what comes back before a silence.</summary>
    public async Task<string> SendAsync(string bytes, double silenceSeconds = 0.5)
    {
        await _link.WriteAsync(Notation.Parse(bytes));
        var heard = new ArrayBufferWriter<byte>();
        int count;
        do
        {
            count = await _link.ReadAsync(heard.GetMemory(256), TimeSpan.FromSeconds(silenceSeconds));
            heard.Advance(count);
        } while (count > 0);

        return Notation.Format(heard.WrittenSpan);
    }

    public async Task ExpectAsync(params (string Sent, string Heard)[] dialogue)
    {
        foreach ((string sent, string heard) in dialogue)
        {
            string reply = await SendAsync(sent);
            Assert.Equal($"{sent} -> {heard}", $"{sent} -> {reply}");
        }
    }

    private sealed class Service : IAsyncDisposable
    {
        private readonly CancellationTokenSource _stop = new();
        private readonly Task _serving;

        public Service(Func<CancellationToken, Task> serve) => _serving = serve(_stop.Token);

        public async ValueTask DisposeAsync()
        {
            await _stop.CancelAsync();
            await _serving;
            _stop.Dispose();
        }
    }
}
