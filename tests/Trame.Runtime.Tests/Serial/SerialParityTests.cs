using Trame.Links;
using Trame.Runtime.Tests.Links;
using Trame.Serial;
using Trame.Testing;
using static Trame.Testing.TerminalSettings;

namespace Trame.Runtime.Tests.Serial;

public sealed class SerialParityTests : IAsyncLifetime
{
    private PseudoTerminal Terminal { get; } = new();

    private string Port => $"serial:{Terminal.Path}";

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => Terminal.DisposeAsync().AsTask();

    [OnLinux]
    public async Task Seven_bit_formats_carry_their_parity_and_show_a_wrong_one()
    {
        (string Format, string Right, string Wrong)[] formats =
        [
            ("7E1", "41 C3", "C1 43"),
            ("7O1", "C1 43", "41 C3"),
            ("7M1", "C1 C3", "41 43"),
            ("7S2", "41 43", "C1 C3"),
        ];
        foreach ((string format, string right, string wrong) in formats)
        {
            await using ILink port = SerialLink.Open($"{Port}?format={format}");

            await port.SendAsync("AC");
            await Terminal.Master.SendHexAsync(right + wrong);

            await Terminal.Master.ExpectHexAsync(right);
            await port.ExpectAsync("AC<0xC1><0xC3>");
        }
    }

    [OnLinux]
    public async Task Settings_in_code_get_software_parity_too()
    {
        await using ILink port = SerialLink.Open(Terminal.Path, new SerialSettings { DataBits = 7, Parity = System.IO.Ports.Parity.Even });

        await port.SendAsync("AC");

        await Terminal.Master.ExpectHexAsync("41 C3");
    }

    [OnLinux]
    public async Task With_xon_xoff_the_driver_checks_the_parity_of_seven_bits()
    {
        using var settings = new TerminalSettings(Terminal.Path);
        await using ILink port = SerialLink.Open($"{Port}?format=7E1&handshake=xonxoff");

        Assert.Equal(CheckParity | MarkErrors | ObeyXoff, settings.InputFlags & (CheckParity | MarkErrors | ObeyXoff));
        Assert.Equal((true, false), (port.Line.IsSevenBit, port.Line.HasSoftwareParity));
    }

    [OnLinux]
    public async Task With_eight_bits_the_driver_checks_parity_and_every_byte_value_survives()
    {
        using var settings = new TerminalSettings(Terminal.Path);
        await using ILink port = SerialLink.Open($"{Port}?format=8E1");
        byte[] bytes = [0xFF, 0x00, 0x41, 0xFF, 0xFF, .. LinkTesting.RandomBytes(20_000)];

        await Terminal.Master.WriteAsync(bytes);

        Assert.Equal(bytes, await port.ReceiveExactlyAsync(bytes.Length));
        Assert.Equal(CheckParity | MarkErrors, settings.InputFlags & (CheckParity | MarkErrors));
    }

    [OnLinux]
    public async Task A_marked_character_is_thrown_in_its_place_and_ends_neither_link_nor_listener()
    {
        using var settings = new TerminalSettings(Terminal.Path);
        await using ILinkListener listener = SerialLink.Listen(Endpoint.Parse($"{Port}?format=8O1"));
        await using ILink port = await listener.AcceptAsync();
        Task next = listener.AcceptAsync().AsTask();

        await SendAsDriverAsync(settings, "41 FF");
        await port.ExpectAsync("A");
        await SendAsDriverAsync(settings, "00 42 FF FF 43");

        await Assert.ThrowsAsync<ParityException>(() => port.ReceiveAsync());
        await port.ExpectAsync("<0xFF>C");
        await listener.DisposeAsync();
        Assert.StartsWith("The listener on", await next.FailureAsync());
    }

    [OnLinux]
    public async Task A_damaged_character_is_no_reason_to_reconnect()
    {
        using var settings = new TerminalSettings(Terminal.Path);
        await using ILink port = SerialLink.Open($"{Port}?format=8E1&reconnect=on");

        await SendAsDriverAsync(settings, "FF 00 42 43");

        await Assert.ThrowsAsync<ParityException>(() => port.ReceiveAsync());
        await port.ExpectAsync("C");

        // A port that was opened again would have its marks back on.
        Assert.Equal(0u, settings.InputFlags & MarkErrors);
    }

    [OnLinux]
    public void Mark_and_space_parity_are_refused_by_a_port_that_cannot_send_them()
    {
        Assert.Contains("it refuses 8M1", Assert.Throws<LinkException>(() => SerialLink.Open($"{Port}?format=8M1")).Message);
        Assert.Contains("it refuses 8S1", Assert.Throws<LinkException>(() => SerialLink.Open($"{Port}?format=8S1")).Message);
    }

    /// <summary>A pseudo-terminal has no parity errors. With its own marking off, it passes on the marks that we write.</summary>
    private Task SendAsDriverAsync(TerminalSettings settings, string hex)
    {
        settings.InputFlags &= ~MarkErrors;
        return Terminal.Master.SendHexAsync(hex);
    }
}
