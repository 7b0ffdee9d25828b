using BenchmarkDotNet.Attributes;
using Trame.Framing;
using Trame.Specs.Generique;
using Block = Trame.Specs.Nfp99302.Block;

namespace Trame.Benchmarks;

/// <summary>Reads a stream to its end. Ten times the input should take ten times as long.</summary>
public class FrameReaderBenchmarks
{
    private byte[] _counts = [];
    private byte[] _blocks = [];
    private byte[] _noise = [];
    private byte[] _falseStarts = [];
    private byte[] _cutFrames = [];

    [Params(1, 10)]
    public int Megabytes { get; set; } = 1;

    [GlobalSetup]
    public void SetUp()
    {
        _counts = Repeat([.. Samples.Many(Samples.Count).SelectMany(count => count.Encode())]);
        _blocks = Repeat([.. Samples.Many(Samples.FullBlock).SelectMany(block => block.Encode())]);
        _falseStarts = Repeat([0x01]);
        _cutFrames = Repeat("\u00010101\u001D1234\u001DC"u8.ToArray());
        _noise = new byte[_counts.Length];
        new Random(1).NextBytes(_noise);
    }

    [Benchmark]
    public Task<int> CleanCounts() => CountEventsAsync<Count>(_counts);

    [Benchmark]
    public Task<int> CleanBlocks() => CountEventsAsync<Block>(_blocks);

    [Benchmark]
    public Task<int> Noise() => CountEventsAsync<Count>(_noise);

    /// <summary>Every byte is a start byte.</summary>
    [Benchmark]
    public Task<int> FalseStarts() => CountEventsAsync<Count>(_falseStarts);

    /// <summary>Every frame lacks its last byte.</summary>
    [Benchmark]
    public Task<int> CutFrames() => CountEventsAsync<Count>(_cutFrames);

    private static async Task<int> CountEventsAsync<T>(byte[] input)
        where T : IFrame<T>
    {
        FrameReader<T> reader = FrameReader.Create<T>(new MemoryStream(input));
        int events = 0;
        while (await reader.WaitToReadAsync())
        {
            while (reader.TryRead(out _))
            {
                events++;
            }
        }

        return events;
    }

    private byte[] Repeat(byte[] pattern)
    {
        var bytes = new byte[Megabytes * 1_000_000];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = pattern[i % pattern.Length];
        }

        return bytes;
    }
}
