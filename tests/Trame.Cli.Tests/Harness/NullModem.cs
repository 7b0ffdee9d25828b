using Trame.Links;
using Trame.Testing;

namespace Trame.Cli.Tests.Harness;

/// <summary>Two pseudo-terminals with a cable between them.</summary>
internal sealed class NullModem : IAsyncDisposable
{
    private readonly PseudoTerminal _one = new();
    private readonly PseudoTerminal _other = new();
    private readonly CancellationTokenSource _unplugged = new();
    private readonly Task _carrying;

    public NullModem() => _carrying = Task.WhenAll(CarryAsync(_one.Master, _other.Master), CarryAsync(_other.Master, _one.Master));

    public string OneEnd => _one.Path;

    public string OtherEnd => _other.Path;

    public async ValueTask DisposeAsync()
    {
        await _unplugged.CancelAsync();
        await _carrying.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await _one.DisposeAsync();
        await _other.DisposeAsync();
        _unplugged.Dispose();
    }

    private async Task CarryAsync(ILink from, ILink to)
    {
        byte[] buffer = new byte[1024];
        while (true)
        {
            int count = await from.ReadAsync(buffer, ToolProcess.Patience, _unplugged.Token);
            await to.WriteAsync(buffer.AsMemory(0, count), _unplugged.Token);
        }
    }
}
