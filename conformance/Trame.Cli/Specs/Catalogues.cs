using System.Reflection;
using Trame.Conformance;
using Trame.Conformance.Translation;
using Trame.Faults;

namespace Trame.Cli.Specs;

/// <summary>Finds the English that is written in C#: every phrase and fault code that a static field holds.</summary>
internal static class Catalogues
{
    private const BindingFlags StaticFields = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>The words of the runtime, the kit and this tool.</summary>
    public static IEnumerable<SourceText> OfKit()
    {
        Assembly[] assemblies = [typeof(Phrase).Assembly, typeof(Report).Assembly, typeof(Catalogues).Assembly];
        return TextsOf(assemblies.SelectMany(assembly => assembly.GetTypes()));
    }

    /// <summary>The words of a built-in protocol's procedure.</summary>
    public static IEnumerable<SourceText> Of(Protocol protocol)
    {
        Type behaviour = protocol.GetType();
        IEnumerable<Type> neighbours = behaviour.Assembly.GetTypes().Where(type => type.Namespace == behaviour.Namespace);
        return protocol.IsBuiltIn ? TextsOf(neighbours).ExceptBy(OfKit().Select(text => text.English), text => text.English) : [];
    }

    private static IEnumerable<SourceText> TextsOf(IEnumerable<Type> types)
    {
        IEnumerable<Type> ordered = types.Where(type => !type.ContainsGenericParameters).OrderBy(type => type.Name, StringComparer.Ordinal);
        IEnumerable<Phrase> phrases = ordered.SelectMany(type => type.GetFields(StaticFields)).SelectMany(PhrasesIn).Where(IsTranslatable);
        return phrases.Select(phrase => new SourceText(phrase.Template, phrase.Id)).DistinctBy(text => text.English);
    }

    private static IEnumerable<Phrase> PhrasesIn(FieldInfo field)
    {
        bool holdsWords = field.FieldType == typeof(Phrase) || field.FieldType == typeof(FaultCode);
        Phrase?[] phrases = (holdsWords ? field.GetValue(null) : null) switch
        {
            Phrase phrase => [phrase],
            FaultCode code => [code.Expected, code.Found],
            _ => [],
        };
        return phrases.OfType<Phrase>();
    }

    /// <summary>Languages space colons and semicolons differently, so those count as words.</summary>
    private static bool IsTranslatable(Phrase phrase) =>
        Sentences.Hole().Matches(phrase.Template).Any(hole => hole.Value.Contains('|', StringComparison.Ordinal))
        || Sentences.Hole().Replace(phrase.Template, "").Any(character => char.IsLetter(character) || character is ':' or ';');
}
