using System.Reflection;
using Trame.Faults;

namespace Trame.Specs.Tests.Faults;

/// <summary>What holds for every code and phrase that the runtime and the protocols declare.</summary>
public class CatalogueTests
{
    private const BindingFlags StaticFields = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly object[] Arguments = ["<0>", "<1>", "<2>"];

    private static IEnumerable<FaultCode> Codes => Declared<FaultCode>();

    /// <summary>The phrases, and the halves of the codes, each filled with <see cref="Arguments"/>.</summary>
    private static IEnumerable<Phrase> Phrases =>
        [.. Declared<Phrase>().Select(phrase => phrase.With(Arguments)), .. Codes.SelectMany(HalvesOf)];

    [Fact]
    public void Every_catalogue_is_found()
    {
        string[] ids = [.. Codes.Select(code => code.Id)];

        Assert.All(["decode.wrong_checksum", "comidx.busy", "nfp99302.echo", "lcr.not_identified"], id => Assert.Contains(id, ids));
    }

    [Fact]
    public void Ids_are_distinct_and_fit_for_a_file_of_translations()
    {
        Assert.Distinct(Codes.Select(code => code.Id));
        Assert.Distinct(Phrases.Select(phrase => phrase.Id));
        Assert.All(Phrases, phrase => Assert.Matches(@"^[a-z0-9_]+(\.[a-z0-9_]+)*$", phrase.Id));
    }

    [Fact]
    public void Every_hole_of_every_template_is_filled() => Assert.All(Phrases, phrase => Assert.DoesNotMatch("[{}]", phrase.ToString()));

    [Fact]
    public void No_code_passes_over_an_argument()
    {
        foreach (FaultCode code in Codes)
        {
            string sentence = code.With(Arguments).ToString();
            bool[] isShown = [.. Arguments.Select(argument => sentence.Contains((string)argument, StringComparison.Ordinal))];

            Assert.True(isShown.SequenceEqual(isShown.OrderDescending()), code.Id);
        }
    }

    private static IEnumerable<Phrase> HalvesOf(FaultCode code)
    {
        Fault fault = code.With(Arguments);
        return fault.Expected is null ? [fault.Found] : [fault.Expected, fault.Found];
    }

    private static IEnumerable<T> Declared<T>()
    {
        Type[] types = [.. typeof(Fault).Assembly.GetTypes(), .. typeof(BuiltInProtocols).Assembly.GetTypes()];

        // Generated codecs hold phrases too, which are uses of those of the runtime.
        IEnumerable<Type> catalogues = types.Where(type => type is { IsNested: false, IsGenericType: false });
        IEnumerable<FieldInfo> fields = catalogues.SelectMany(type => type.GetFields(StaticFields));
        return fields.Where(field => field.FieldType == typeof(T)).Select(field => (T)field.GetValue(null));
    }
}
