using BenchmarkDotNet.Attributes;
using Trame.Benchmarks.Peers;

namespace Trame.Benchmarks;

/// <summary>A generated codec beside a hand-tuned one. Times are for one frame.</summary>
public abstract class CodecBenchmarks<T, THand>(Func<Random, T> sample)
    where T : struct, IFrame<T>
    where THand : struct, IHandCodec<T>
{
    private readonly byte[] _buffer = new byte[T.MaxLength];
    private T[] _values = [];
    private byte[][] _invalid = [];
    private T _last;

    /// <summary>Keeps a decoded value, so that no field's work can be optimised away.</summary>
    protected ref T Last => ref _last;

    protected byte[][] Frames { get; private set; } = [];

    [GlobalSetup]
    public void SetUp()
    {
        _values = Samples.Many(sample);
        Frames = [.. _values.Select(value => value.Encode())];
    }

    /// <summary>Finding damaged frames runs the generated decoder on them, which would tune it, and not its peer, for refusals.</summary>
    [GlobalSetup(Targets = [nameof(Refuse), nameof(RefuseByHand)])]
    public void SetUpDamage()
    {
        SetUp();
        _invalid = Samples.Many(random => Damage(random, random.Pick(Frames)));
    }

    /// <summary>Runs before the timed processes and not in them, so that the JIT does not tune those for damaged input.</summary>
    public void CheckAgreement()
    {
        SetUpDamage();
        foreach (byte[] frame in Frames.Concat(_invalid).Concat(Frames.Take(8).SelectMany(Samples.Damaged)))
        {
            Array.ForEach([frame, Mend(frame)], CheckDecoding);
        }

        foreach (T value in _values.Concat(_values.Take(8).SelectMany(Oddities)))
        {
            Agreement.OnEncoding<T, THand>(value);
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Samples.Size), BenchmarkCategory("Decode")]
    public int DecodeByHand() => ReadByHand<THand>(Frames);

    [Benchmark(OperationsPerInvoke = Samples.Size), BenchmarkCategory("Decode")]
    public int Decode() => Read(Frames);

    [Benchmark(Baseline = true, OperationsPerInvoke = Samples.Size), BenchmarkCategory("Refuse")]
    public int RefuseByHand() => ReadByHand<THand>(_invalid);

    [Benchmark(OperationsPerInvoke = Samples.Size), BenchmarkCategory("Refuse")]
    public int Refuse() => Read(_invalid);

    [Benchmark(Baseline = true, OperationsPerInvoke = Samples.Size), BenchmarkCategory("Encode")]
    public int EncodeByHand()
    {
        int total = 0;
        foreach (ref T value in _values.AsSpan())
        {
            THand.TryEncode(value, _buffer, out int written);
            total += written;
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Samples.Size), BenchmarkCategory("Encode")]
    public int Encode()
    {
        int total = 0;
        foreach (ref T value in _values.AsSpan())
        {
            value.TryEncode(_buffer, out int written);
            total += written;
        }

        return total;
    }

    /// <summary>Values like a valid one, with one field at or past its limits.</summary>
    protected abstract IEnumerable<T> Oddities(T value);

    /// <summary>Puts the checksum right, which would otherwise hide whether a peer checks the fields.</summary>
    protected virtual byte[] Mend(byte[] frame) => frame;

    protected virtual void CheckDecoding(byte[] frame) => Agreement.OnDecoding<T, THand>(frame);

    protected int ReadByHand<TPeer>(byte[][] frames)
        where TPeer : struct, IHandCodec<T>
    {
        int total = 0;
        foreach (byte[] frame in frames)
        {
            total += TPeer.TryDecode(frame, out _last).Offset;
        }

        return total;
    }

    private static byte[] Damage(Random random, byte[] frame)
    {
        byte[] damaged;
        do
        {
            damaged = [.. frame];
            damaged[random.Next(frame.Length)] = (byte)random.Next(256);
        } while (T.TryDecode(damaged, out _).Status != DecodeStatus.Invalid);

        return damaged;
    }

    private int Read(byte[][] frames)
    {
        int total = 0;
        foreach (byte[] frame in frames)
        {
            total += T.TryDecode(frame, out _last).Offset;
        }

        return total;
    }
}
