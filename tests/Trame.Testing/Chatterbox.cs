using System.Buffers;
using Trame.Devices;

namespace Trame.Testing;

/// <summary>A device that also talks unasked, at seeded moments, and now and then just before a reply.</summary>
public sealed class Chatterbox(IProcedure device, VirtualClock clock, Random random, Func<byte[]> remark) : IProcedure
{
    private const double LongestGapInSeconds = 8;
    private const int RepliesPerPreface = 4;

    private TimeSpan _nextRemark = TimeSpan.FromSeconds(1);

    public TimeSpan? WakeIn => new[] { device.WakeIn, _nextRemark - clock.Elapsed }.Min();

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        var reply = new ArrayBufferWriter<byte>();
        device.Receive(bytes, reply);
        if (reply.WrittenCount > 0 && random.Next(RepliesPerPreface) == 0)
        {
            output.Write(remark());
        }

        output.Write(reply.WrittenSpan);
    }

    public void Wake(IBufferWriter<byte> output)
    {
        if (device.WakeIn <= TimeSpan.Zero)
        {
            device.Wake(output);
        }

        if (_nextRemark <= clock.Elapsed)
        {
            output.Write(remark());
            _nextRemark = clock.Elapsed + TimeSpan.FromSeconds(random.NextDouble() * LongestGapInSeconds);
        }
    }
}
