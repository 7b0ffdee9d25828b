using System.IO.Pipelines;
using Trame.Framing;
using Trame.Links;
using Trame.Runtime.Tests.Links;
using Trame.Text;
using static Trame.Runtime.Tests.Framing.FrameScannerTests;

namespace Trame.Runtime.Tests.Framing;

public class FrameReaderTests
{
    [Fact]
    public async Task A_stream_of_many_buffers_gives_every_frame()
    {
        Delimited[] frames = [.. Enumerable.Range(0, 50_000).Select(number => new Delimited(number))];
        var reader = FrameReader.Create<Delimited>(new MemoryStream([.. frames.SelectMany(frame => frame.Encode())]));

        Assert.Equal(frames, await reader.ReadAllAsync().Select(next => next.Frame).ToArrayAsync());
        Assert.False(await reader.WaitToReadAsync());
    }

    [Fact]
    public async Task A_frame_longer_than_the_threshold_of_a_pipe_does_not_block_its_writer()
    {
        var pipe = new Pipe(new PipeOptions(pauseWriterThreshold: 2, resumeWriterThreshold: 1));
        Task<FrameEvent<Delimited>[]> events = FrameReader.Create<Delimited>(pipe.Reader).ReadAllAsync().ToArrayAsync().AsTask();
        foreach (byte[] chunk in Notation.Parse("<SOH>123456789<EOT><SOH>1").Chunk(3))
        {
            await pipe.Writer.WriteAsync(chunk);
        }

        await pipe.Writer.CompleteAsync();

        Assert.Equal("frame 0+11, end 11+2", Summary(await events));
    }

    [Fact]
    public async Task A_closed_link_ends_the_input_of_a_decoder_chosen_at_run_time()
    {
        (ILink near, ILink far) = Link.CreatePair();
        await far.SendAsync("<SOH>1<EOT> <SOH>2");
        await far.DisposeAsync();

        Assert.Equal("frame 0+3, end 4+2", Summary(await FrameReader.Create(near, new SpacedDecoder()).ReadAllAsync().ToArrayAsync()));
    }

    [Fact]
    public async Task No_frame_spans_two_datagrams()
    {
        await using ILinkListener listener = Link.Listen("udp://127.0.0.1:0");
        await using ILink sender = await Link.ConnectAsync(listener.Address);
        await sender.SendAsync("<SOH>1<EOT><SOH>2");
        await sender.SendAsync("<EOT><SOH>3<EOT>");
        await using ILink link = await listener.AcceptAsync();

        Assert.Equal("frame 0+3, end 3+2, start 5+1, frame 6+3", Summary(await FrameReader.Create<Delimited>(link).ReadAllAsync().Take(4).ToArrayAsync()));
    }

    [Fact]
    public async Task After_cancelling_a_flush_tells_of_the_last_noise()
    {
        (ILink near, ILink far) = Link.CreatePair();
        var reader = FrameReader.Create<Delimited>(near);
        using var stop = new CancellationTokenSource();
        await far.SendAsync("<SOH>1x");
        Task waiting = reader.WaitToReadAsync(stop.Token).AsTask();
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting);

        reader.Flush();

        Assert.True(reader.TryRead(out FrameEvent<Delimited> noise));
        Assert.Equal("<SOH>1x", noise.Bytes.ToString());
    }

    private sealed class SpacedDecoder : IFrameDecoder<object>
    {
        public int MaxLength => Delimited.MaxLength;

        public ReadOnlySpan<byte> Fill => " "u8;

        public int IndexOfStart(ReadOnlySpan<byte> source) => Delimited.IndexOfStart(source);

        public DecodeResult TryDecode(ReadOnlySpan<byte> source, out object value)
        {
            DecodeResult result = Delimited.TryDecode(source, out Delimited frame);
            value = frame;
            return result;
        }
    }
}
