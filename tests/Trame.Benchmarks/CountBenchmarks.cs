using BenchmarkDotNet.Attributes;
using Trame.Benchmarks.Peers;
using Trame.Specs.Generique;

namespace Trame.Benchmarks;

/// <summary>The Générique frame, also against the usual parsers.</summary>
public class CountBenchmarks() : CodecBenchmarks<Count, HandCount>(Samples.Count)
{
    [Benchmark(OperationsPerInvoke = Samples.Size), BenchmarkCategory("Decode")]
    public void Regex() => Array.ForEach(Frames, frame => Last = CountParsers.WithRegex(frame)!.Value);

    [Benchmark(OperationsPerInvoke = Samples.Size), BenchmarkCategory("Decode")]
    public void Split() => Array.ForEach(Frames, frame => Last = CountParsers.WithSplit(frame)!.Value);

    [Benchmark(OperationsPerInvoke = Samples.Size), BenchmarkCategory("Decode")]
    public void Parlot() => Array.ForEach(Frames, frame => Last = CountParsers.WithParlot(frame)!.Value);

    [Benchmark(OperationsPerInvoke = Samples.Size), BenchmarkCategory("Decode")]
    public void Pidgin() => Array.ForEach(Frames, frame => Last = CountParsers.WithPidgin(frame)!.Value);

    protected override IEnumerable<Count> Oddities(Count value) =>
        Samples.Limits.SelectMany<int, Count>(number =>
            [
                value with
                {
                    Controller = number,
                },
                value with
                {
                    CarPark = number,
                },
                value with
                {
                    FreePlaces = number,
                },
                value with
                {
                    Display = (Display)number,
                },
            ]
        );

    protected override void CheckDecoding(byte[] frame)
    {
        base.CheckDecoding(frame);
        Count? expected =
            Count.TryDecode(frame, out Count value) is { IsSuccess: true } result && result.Consumed == frame.Length ? value : null;
        Count?[] answers =
        [
            CountParsers.WithRegex(frame),
            CountParsers.WithSplit(frame),
            CountParsers.WithParlot(frame),
            CountParsers.WithPidgin(frame),
        ];
        Agreement.Require(answers.All(answer => answer == expected), frame);
    }
}
