using System.Text;
using Trame.Devices;
using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Devices;

/// <summary>A test device on a line of its own, spoken to in raw bytes, one character a byte.</summary>
internal sealed class Bench
{
    private readonly IProcedure _port;

    public Bench(string name)
        : this(DeviceCatalog.Named(name)) { }

    public Bench(TestDevice device)
    {
        Device = device.Create(Clock);
        _port = Device.OpenPort();
        Link = new SimulatedLink(_port, Clock);
    }

    public VirtualClock Clock { get; } = new();

    public IInspectableSimulator Device { get; }

    private SimulatedLink Link { get; }

    /// <summary>An NF P 99-302 message in BASE mode, from its first character to its last, with the BCC added.</summary>
    public static string Summed(string message) => message + (char)(message.Sum(character => character) & 0x7F);

    /// <summary>Sends bytes, and gives all that comes back before a silence of the given length.</summary>
    public async Task<string> SendAsync(string bytes, double silenceSeconds = 0.25)
    {
        await Link.WriteAsync(Encoding.Latin1.GetBytes(bytes));
        var heard = new StringBuilder();
        byte[] buffer = new byte[512];
        int count;
        do
        {
            count = await Link.ReadAsync(buffer, TimeSpan.FromSeconds(silenceSeconds));
            heard.Append(Encoding.Latin1.GetString(buffer, 0, count));
        } while (count > 0);

        Assert.NotEqual(TimeSpan.Zero, _port.WakeIn);
        return heard.ToString();
    }

    /// <summary>Plays pairs of what is sent and what must come back.</summary>
    public async Task ExpectAsync(params (string Sent, string Heard)[] dialogue)
    {
        foreach ((string sent, string heard) in dialogue)
        {
            Assert.Equal(heard, await SendAsync(sent));
        }
    }
}
