using System.Globalization;
using System.Text.RegularExpressions;
using Trame.Text;

namespace Trame.Faults;

/// <summary>The one place where faults and phrases become text. <see cref="Phrase"/> describes the templates.</summary>
internal static partial class Sentences
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Of(Fault fault) => Of(SentenceOf(fault));

    public static string Of(Phrase phrase) => Of(phrase, Grammar.English);

    // Only the template is searched for holes, so braces in a device's text stay text.
    public static string Of(Phrase phrase, Grammar grammar) =>
        Hole().Replace(grammar.Translate(phrase.Template), hole => Fill(hole, phrase.Arguments, grammar));

    /// <summary>Finds the holes of a template, each with its <c>index</c> and its <c>style</c>.</summary>
    [GeneratedRegex(@"\{(?<index>[0-9]{1,2})(:(?<style>[^{}]+))?\}")]
    public static partial Regex Hole();

    private static Phrase SentenceOf(Fault fault)
    {
        Phrase sentence = fault.Expected is { } expected ? RuntimePhrases.Mismatch.With(expected, fault.Found) : fault.Found;
        if (fault.Place.Field is { } field)
        {
            sentence = RuntimePhrases.InField.With(field, sentence);
        }

        if (fault.Place.Offset is { } offset)
        {
            sentence = RuntimePhrases.AtOffset.With(offset, sentence);
        }

        return sentence;
    }

    private static string Fill(Match hole, ValueList<object?> arguments, Grammar grammar)
    {
        int index = int.Parse(hole.Groups["index"].ValueSpan, Invariant);

        // A mistake in a template must not hide the fault that is being told behind an exception.
        return index < arguments.Count ? Show(arguments[index], hole.Groups["style"].Value, grammar) : hole.Value;
    }

    private static string Show(object? argument, string style, Grammar grammar)
    {
        if (style.Split('|') is [string singular, string plural])
        {
            string number = Show(argument, style: "", grammar);
            bool isSingular = number == "1" || (number == "0" && grammar.IsZeroSingular);
            return isSingular ? singular : plural;
        }

        return (argument, style) switch
        {
            (Phrase phrase, _) => Of(phrase, grammar),
            (Fault fault, _) => Of(SentenceOf(fault), grammar),
            (ValueList<object?> list, _) => string.Join(", ", list.Select(element => Show(element, style, grammar))),
            (ByteString bytes, "bare") => Notation.Format(bytes.Span),
            (ByteString bytes, "hex") => Notation.InHex(bytes.Span, prefix: "0x"),
            (ByteString bytes, "spec") => Notation.AsInSpec(bytes.Span),
            (ByteString bytes, _) => Notation.Quote(bytes.Span),
            (string text, "quoted") => Notation.QuoteText(text),
            (byte or ushort or int or uint or long or ulong, "hex") => string.Create(Invariant, $"0x{argument:X}"),
            (TimeSpan duration, _) => Durations.Format(duration),
            (DateTime moment, _) => moment.ToString("yyyy-MM-dd HH:mm:ss", Invariant),
            (DateOnly date, _) => date.ToString("yyyy-MM-dd", Invariant),
            _ => string.Create(Invariant, $"{argument}"),
        };
    }
}
