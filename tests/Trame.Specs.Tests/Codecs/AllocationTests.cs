using Trame.Framing;
using Trame.Specs.Comidx;
using Trame.Specs.Generique;
using Nfp = Trame.Specs.Nfp99302;

namespace Trame.Specs.Tests.Codecs;

/// <summary>Frames without text or lists allocate nothing, whatever their bytes.</summary>
public class AllocationTests
{
    private static readonly Count Count = new(1, 2, 345, Display.Full);

    [Fact]
    public void A_count_allocates_nothing() => AssertAllocatesNothing(Count);

    [Theory]
    [InlineData(5)]
    [InlineData(6)]
    public void A_weight_block_allocates_nothing(int places) =>
        AssertAllocatesNothing(
            new WeightBlock(new(1200, 1500, -300, 3, Unit.Tonne, 1, 2, LoadState.Stable, ZeroState.AwayFromZero, Shown.Net, places))
        );

    [Fact]
    public void Bids_and_acknowledgements_allocate_nothing()
    {
        AssertAllocatesNothing(new Bid(3));
        AssertAllocatesNothing(new Ack());
        AssertAllocatesNothing(new Nfp.Ack(7));
        AssertAllocatesNothing(new Nfp.TestNak(0));
    }

    [Fact]
    public void Scanning_clean_frames_allocates_nothing()
    {
        FrameScanner<Count> scanner = FrameScanner.Create<Count>();
        byte[] wire = Count.Encode();
        int frames = 0;

        void Scan()
        {
            for (int i = 0; i < 1000; i++)
            {
                scanner.Append(wire);
                if (scanner.TryRead(out FrameEvent<Count> next) && next.IsFrame)
                {
                    frames++;
                }
            }
        }

        Assert.Equal(0, Allocated(Scan));
        Assert.Equal(2000, frames);
    }

    private static void AssertAllocatesNothing<T>(T value)
        where T : IFrame<T>
    {
        byte[] wire = value.Encode();
        var buffer = new byte[T.MaxLength];
        var seen = new bool[Enum.GetValues<DecodeStatus>().Length];

        void Decode(ReadOnlySpan<byte> bytes)
        {
            DecodeStatus status = T.TryDecode(bytes, out _).Status;
            seen[(int)status] = true;
        }

        void CutAndChangeEveryByte()
        {
            for (int at = 0; at < wire.Length; at++)
            {
                value.TryEncode(buffer, out _);
                Decode(buffer.AsSpan(0, at));
                for (int replacement = 0; replacement <= byte.MaxValue; replacement++)
                {
                    buffer[at] = (byte)replacement;
                    Decode(buffer);
                }
            }
        }

        Assert.Equal(0, Allocated(CutAndChangeEveryByte));
        Assert.DoesNotContain(false, seen);
    }

    /// <summary>Measures a second run, after the first has set up the static fields.</summary>
    private static long Allocated(Action action)
    {
        action();
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
