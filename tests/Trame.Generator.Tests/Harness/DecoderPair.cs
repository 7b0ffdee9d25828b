using System.Reflection;
using Trame.Descriptors;

namespace Trame.Generator.Tests;

/// <summary>The quick and the general decoder of one generated type.</summary>
internal abstract class DecoderPair
{
    public static DecoderPair Of(MessageValue sample)
    {
        Type pair = typeof(Typed<>).MakeGenericType(sample.ToMessage().GetType());
        return (DecoderPair)Activator.CreateInstance(pair)!;
    }

    /// <summary>What the quick one accepts, the general one reads alike. Only checking the bytes gives the verdict that reading them does.</summary>
    /// <returns>Whether the quick one accepts them as a whole input.</returns>
    public abstract bool Agree(byte[] bytes);

    /// <summary>How many bytes of the heap it takes to decode these.</summary>
    public abstract long Allocated(byte[] bytes, out DecodeResult result);

    private sealed class Typed<T> : DecoderPair
        where T : IMessage<T>
    {
        private readonly Accept _accept = Find<Accept>();
        private readonly Read _read = Find<Read>();

        private delegate bool Accept(ReadOnlySpan<byte> source, bool isFinal, bool fills, bool builds, out T value, out int consumed);

        private delegate DecodeResult Read(ReadOnlySpan<byte> source, bool isFinal, bool fills, bool builds, out T value);

        public override bool Agree(byte[] bytes)
        {
            Agree(bytes, isFinal: false, fills: false);
            Agree(bytes, isFinal: true, fills: false);
            return Agree(bytes, isFinal: true, fills: true);
        }

        public override long Allocated(byte[] bytes, out DecodeResult result)
        {
            T.TryDecode(bytes, out _);
            long before = GC.GetAllocatedBytesForCurrentThread();
            result = T.TryDecode(bytes, out _);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        private static TMethod Find<TMethod>()
            where TMethod : Delegate =>
            typeof(T)
                .GetNestedType("Codec", BindingFlags.NonPublic)!
                .GetMethod(typeof(TMethod).Name, BindingFlags.NonPublic | BindingFlags.Static)!
                .CreateDelegate<TMethod>();

        private bool Agree(byte[] bytes, bool isFinal, bool fills)
        {
            string where = $"{typeof(T).Name} on {Convert.ToHexString(bytes)}, final: {isFinal}, fills: {fills}";
            DecodeResult general = _read(bytes, isFinal, fills, builds: true, out T read);
            DecodeResult checkedOnly = _read(bytes, isFinal, fills, builds: false, out _);
            bool accepts = _accept(bytes, isFinal, fills, builds: true, out T accepted, out int consumed);

            Assert.True($"{general}" == $"{checkedOnly}", $"{where}: {general}, and when only checked: {checkedOnly}");
            Assert.True(accepts == _accept(bytes, isFinal, fills, builds: false, out _, out _), $"{where} is accepted only one way");
            Assert.True(!accepts || (general.IsSuccess && general.Consumed == consumed && accepted.Equals(read)), $"{where}: {general}");
            return accepts;
        }
    }
}
