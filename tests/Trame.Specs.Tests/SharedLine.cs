using System.Buffers;
using Trame.Devices;

namespace Trame.Specs.Tests;

/// <summary>Several ports on one line: each hears all that the host sends.</summary>
internal sealed class SharedLine(params IProcedure[] ports) : IProcedure
{
    public TimeSpan? WakeIn => ports.Min(port => port.WakeIn);

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        foreach (IProcedure port in ports)
        {
            port.Receive(bytes, output);
        }
    }

    public void Wake(IBufferWriter<byte> output) => Array.ForEach(ports, port => port.Wake(output));
}
