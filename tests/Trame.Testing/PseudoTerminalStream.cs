using System.Net.Sockets;

namespace Trame.Testing;

/// <summary>
/// The master's descriptor. A <see cref="Socket"/> can wait on any descriptor without a thread, and closing it ends the wait.
/// </summary>
internal sealed class PseudoTerminalStream(Socket master) : MemoryStream
{
    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        master.ReceiveAsync(buffer, cancellationToken);

    public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        while (!buffer.IsEmpty)
        {
            buffer = buffer[await master.SendAsync(buffer, cancellationToken)..];
        }
    }

    protected override void Dispose(bool disposing)
    {
        master.Dispose();
        base.Dispose(disposing);
    }
}
