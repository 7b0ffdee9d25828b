using Trame.Links;
using Trame.Runtime.Tests.Links;
using Trame.Serial;
using Trame.Testing;

namespace Trame.Runtime.Tests.Serial;

/// <summary>A symbolic link stands for the name of a USB adapter that is unplugged and plugged in again.</summary>
public sealed class SerialReconnectTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    private string Adapter => Path.Combine(_folder.FullName, "adapter");

    public void Dispose() => _folder.Delete(recursive: true);

    [OnLinux]
    public async Task A_port_that_comes_back_is_opened_again()
    {
        await using PseudoTerminal first = PlugIn();
        await using ILink port = SerialLink.Open($"serial:{Adapter}?reconnect=on&format=7E1");
        await UnplugAsync(first);
        await Assert.ThrowsAsync<LinkException>(() => port.ReceiveAsync());

        Task write = port.SendAsync("AC");
        await using PseudoTerminal second = PlugIn();
        await write;

        await second.Master.ExpectHexAsync("41 C3");
    }

    [OnLinux]
    public async Task A_listener_gives_a_new_link_for_a_port_that_comes_back()
    {
        await using PseudoTerminal first = PlugIn();
        await using ILinkListener listener = SerialLink.Listen(Endpoint.Parse($"serial:{Adapter}?reconnect=on"));
        await using (ILink lost = await listener.AcceptAsync())
        {
            await UnplugAsync(first);
            await Assert.ThrowsAsync<LinkException>(() => lost.ReceiveAsync());
        }

        await using PseudoTerminal second = PlugIn();
        await using ILink port = await listener.AcceptAsync();
        await second.Master.SendAsync("back");

        await port.ExpectAsync("back");
    }

    private PseudoTerminal PlugIn()
    {
        var terminal = new PseudoTerminal();
        File.CreateSymbolicLink(Adapter, terminal.Path);
        return terminal;
    }

    private ValueTask UnplugAsync(PseudoTerminal terminal)
    {
        File.Delete(Adapter);
        return terminal.Master.DisposeAsync();
    }
}
