namespace Trame.Fuzz;

/// <summary>Something to fuzz. Its checks throw when an input breaks a promise.</summary>
internal interface ITarget
{
    /// <summary>Good inputs to start from.</summary>
    IEnumerable<byte[]> Seeds();

    void Check(byte[] input);

    /// <summary>Adds the checks that are too slow for every input, and are run on those that the fuzzer kept.</summary>
    void CheckThoroughly(byte[] input) => Check(input);
}
