using System.Buffers;

namespace Trame.Specs;

internal static class Output
{
    public static void Send<T>(this IBufferWriter<byte> output, T frame)
        where T : IMessage => output.Write(frame.Encode());
}
