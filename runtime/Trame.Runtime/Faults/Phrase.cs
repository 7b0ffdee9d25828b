namespace Trame.Faults;

/// <summary>Words as data: a stable id, an English template, and the values that fill it. Equal by content.</summary>
/// <remarks>
/// <para>Declare each phrase once, in a catalogue, and fill it where it is needed: <c>WaitingForBlock.With(3)</c>.</para>
/// <para>
/// In a template, <c>{0}</c> stands for the first argument. An argument is a raw value: a number, a <see cref="TimeSpan"/>, a date,
/// bytes, text, another phrase, a <see cref="Fault"/>, or an array of these, which is shown with commas. A hole may name a style:
/// </para>
/// <list type="table">
/// <item><term><c>{0}</c></term><description>Text as it is; bytes between quotes, but for one control character</description></item>
/// <item><term><c>{0:bare}</c></term><description>Bytes without quotes</description></item>
/// <item><term><c>{0:spec}</c></term><description>Bytes as a spec writes them: <c>STX "P" 0xFF</c></description></item>
/// <item><term><c>{0:quoted}</c></term><description>Text between quotes, with its control characters named</description></item>
/// <item><term><c>{0:hex}</c></term><description>A whole number as <c>0x1F</c></description></item>
/// <item><term><c>{0:byte|bytes}</c></term><description>The first word if the number is 1, and otherwise the second</description></item>
/// </list>
/// </remarks>
public sealed record Phrase
{
    /// <summary>Declares a phrase.</summary>
    /// <param name="id">What names it for good, in any language, such as <c>acme.step.bidding</c>.</param>
    /// <param name="template">Its English.</param>
    public Phrase(string id, string template)
    {
        Id = id;
        Template = template;
    }

    /// <summary>What names it for good, in any language.</summary>
    public string Id { get; }

    /// <summary>The values that fill its template.</summary>
    public ValueList<object?> Arguments { get; private init; }

    internal string Template { get; }

    /// <summary>The same phrase with these arguments. A lone array is taken for all of them: write <c>With([list])</c>.</summary>
    public Phrase With(params object?[] arguments) => Filled(RawValues.Freeze(arguments));

    /// <summary>The phrase in English, the same in every culture.</summary>
    public override string ToString() => Sentences.Of(this);

    /// <summary>Text that is already in words, or is a name, and so has no translation.</summary>
    internal static Phrase Verbatim(string text) => RuntimePhrases.Verbatim.With(text);

    internal Phrase Filled(ValueList<object?> arguments) => this with { Arguments = arguments };

    /// <inheritdoc cref="Fault.MapArguments"/>
    internal Phrase MapArguments(Func<object?, object?> map) => Filled(RawValues.Map(Arguments, map));
}
