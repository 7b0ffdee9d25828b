using System.IO.Pipelines;
using System.Net.Sockets;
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

        FrameEvent<Delimited>[] events = await FrameReader.Create<Delimited>(link).ReadAllAsync().Take(4).ToArrayAsync();

        Assert.Equal("frame 0+3, end 3+2, start 5+1, frame 6+3", Summary(events));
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

    [Fact]
    public async Task A_lost_link_is_thrown_after_every_event()
    {
        var link = new ScriptedLink("<SOH>1<EOT><SOH>2", new LinkException("Lost.", new IOException()));
        var events = new List<FrameEvent<Delimited>>();

        LinkException loss = await Assert.ThrowsAsync<LinkException>(() => CollectAsync(FrameReader.Create<Delimited>(link), events));

        Assert.Equal(("Lost.", "frame 0+3, end 3+2"), (loss.Message, Summary(events)));
    }

    [Fact]
    public async Task A_reset_connection_is_a_loss_and_a_closed_one_is_the_end()
    {
        await using ILinkListener listener = Link.Listen("tcp://127.0.0.1:0");
        Socket rude = await LinkTesting.ConnectRudelyAsync(listener, "");
        await using ILink reset = await listener.AcceptAsync();
        rude.Dispose();
        ILink client = await Link.ConnectAsync(listener.Address);
        await using ILink closed = await listener.AcceptAsync();
        await client.DisposeAsync();

        await Assert.ThrowsAsync<LinkException>(() => FrameReader.Create<Delimited>(reset).WaitToReadAsync().AsTask());
        Assert.False(await FrameReader.Create<Delimited>(closed).WaitToReadAsync());
        Assert.False(await FrameReader.Create<Delimited>(client).WaitToReadAsync());
    }

    [Fact]
    public async Task A_reader_goes_on_after_a_reconnection_and_no_frame_spans_it()
    {
        await using ILinkListener gateway = Link.Listen("tcp://127.0.0.1:0");
        await using ILink link = await Link.ConnectAsync($"{gateway.Address}?reconnect=on");
        var reader = FrameReader.Create<Delimited>(link);
        var events = new List<FrameEvent<Delimited>>();
        foreach (string text in new[] { "<SOH>1<EOT><SOH>2", "3<EOT><SOH>4<EOT>" })
        {
            Task reading = CollectAsync(reader, events);
            await using (ILink peer = await gateway.AcceptAsync())
            {
                await peer.SendAsync(text);
            }

            await Assert.ThrowsAsync<LinkException>(() => reading);
        }

        Assert.Equal("frame 0+3, end 3+2, start 5+2, frame 7+3", Summary(events));
    }

    [Fact]
    public async Task No_frame_spans_a_loss_that_a_write_met()
    {
        await using ILinkListener gateway = Link.Listen("tcp://127.0.0.1:0");
        await using ILink link = (await Link.ConnectAsync($"{gateway.Address}?reconnect=on")).WithParity(SoftwareParity.Even);
        var reader = FrameReader.Create<Delimited>(link);
        await using (ILink first = (await gateway.AcceptAsync()).WithParity(SoftwareParity.Even))
        {
            await first.SendAsync("<SOH>1<EOT><SOH>2");
            Assert.True(await reader.WaitToReadAsync());
        }

        await ReconnectTests.WriteUntilLostAsync(link);
        ValueTask<FrameEvent<Delimited>[]> events = reader.ReadAllAsync().Take(4).ToArrayAsync();
        await using ILink second = (await gateway.AcceptAsync()).WithParity(SoftwareParity.Even);
        await second.SendAsync("3<EOT><SOH>4<EOT>");

        Assert.Equal("frame 0+3, end 3+2, start 5+2, frame 7+3", Summary(await events));
    }

    [Fact]
    public async Task The_frame_around_a_damaged_character_is_noise()
    {
        var link = new ScriptedLink("<SOH>1", ScriptedLink.WrongParity, "3<EOT><SOH>4<EOT>");

        Assert.Equal("end 0+5, frame 5+3", Summary(await FrameReader.Create<Delimited>(link).ReadAllAsync().ToArrayAsync()));
    }

    [Fact]
    public async Task A_frame_is_noise_even_when_it_decodes_with_its_damaged_character()
    {
        // Whatever stands for the character, one of these frames has its sum.
        for (int sum = 0; sum < 0x80; sum++)
        {
            var link = new ScriptedLink("<STX>A", ScriptedLink.WrongParity, $"<ETX><0x{sum:X2}>");

            Assert.DoesNotContain(await FrameReader.Create<Summed>(link).ReadAllAsync().ToArrayAsync(), next => next.IsFrame);
        }
    }

    [Fact]
    public async Task A_frame_with_wrong_software_parity_is_noise_though_its_sum_is_right()
    {
        // With even parity, A is 41: C1 is wrong.
        ILink link = new ScriptedLink("<0x82><0xC1><ETX><0xC6>", "<0x82>A<ETX><0xC6>").WithParity(SoftwareParity.Even);

        Assert.Equal("parity 0+4, frame 4+4", Summary(await FrameReader.Create<Summed>(link).ReadAllAsync().ToArrayAsync()));
    }

    [Fact]
    public async Task A_factory_that_throws_ends_the_listening_and_closes_its_socket()
    {
        await using ILinkListener listener = Link.Listen("tcp://127.0.0.1:0");
        await using ILink client = await Link.ConnectAsync(listener.Address);

        Task listening = FrameListener.ReadAllAsync<Delimited>(listener, _ => throw new NotSupportedException()).ToArrayAsync().AsTask();

        await Assert.ThrowsAsync<NotSupportedException>(() => listening.WaitAsync(LinkTesting.Patience));
        await Assert.ThrowsAsync<LinkException>(() => client.ReceiveAsync());
    }

    [Fact]
    public async Task One_reset_connection_does_not_end_the_listening()
    {
        await using ILinkListener listener = Link.Listen("tcp://127.0.0.1:0");
        await using var events = FrameListener.ReadAllAsync(listener, FrameReader.Create<Delimited>).GetAsyncEnumerator();
        async Task<string> NextAsync() => await events.MoveNextAsync() ? Summary([events.Current]) : "the end";
        using (await LinkTesting.ConnectRudelyAsync(listener, "<SOH>1<EOT><SOH>2"))
        {
            Assert.Equal("frame 0+3", await NextAsync());
        }

        Assert.Equal("end 3+2", await NextAsync());
        await using ILink other = await Link.ConnectAsync(listener.Address);
        await other.SendAsync("<SOH>42<EOT>");

        Assert.Equal("frame 0+4", await NextAsync());
    }

    private static async Task CollectAsync<T>(FrameReader<T> reader, List<FrameEvent<T>> events)
    {
        await foreach (FrameEvent<T> next in reader.ReadAllAsync())
        {
            events.Add(next);
        }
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
