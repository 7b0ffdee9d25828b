using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds <c>text</c>, <c>char</c> and <c>bytes</c>.</summary>
internal sealed class TextBinder(Module module, TypeSyntax type, OptionReader options)
{
    private readonly ConstantReader _constants = module.Constants;
    private readonly bool _isBytes = type.Name.Text == "bytes";

    /// <param name="wordEnds">Bytes that it leaves out unless it says otherwise.</param>
    public TextCodec? Bind(ByteSet wordEnds)
    {
        (int Min, int Max)? size = type.Arguments is [var argument] ? _constants.Size(argument, 0, Limits.FieldBytes) : (1, 1);
        if (size is not (int min, int max))
        {
            return null;
        }

        var codec = new TextCodec(min, max, Alphabet(wordEnds), _isBytes);
        if (!_isBytes)
        {
            codec = WithTextOptions(codec);
        }

        if (codec.Alphabet.IsEmpty)
        {
            module.Reporter.Report(DiagnosticKinds.BadValue, type.Name.Span, "No character is left that this field could hold.");
            return null;
        }

        return codec;
    }

    private ByteSet Alphabet(ByteSet wordEnds)
    {
        ByteSet usual = _isBytes ? ByteSet.All : ByteSet.PrintableAscii;
        ByteSet allowed = options["chars"] is { } chars ? Characters(chars) : usual - wordEnds;
        return allowed - ByteSet.Of(options.Bytes("except") ?? "");
    }

    /// <summary>Reads <c>"A-Z0-9_"</c>. A hyphen that is first or last is itself.</summary>
    private ByteSet Characters(Expression expression)
    {
        if (_constants.Bytes(expression) is not { } listed)
        {
            return ByteSet.All;
        }

        ByteSet set = default;
        int at = 0;
        while (at < listed.Length)
        {
            bool isRange = at + 2 < listed.Length && listed[at + 1] == '-';
            char first = listed[at];
            char last = isRange ? listed[at + 2] : first;
            if (first > last)
            {
                _constants.Refuse(expression, "ranges that go upwards, as in \"A-Z0-9\"");
            }

            set |= ByteSet.Range(first, Math.Max(first, last));
            at += isRange ? "A-Z".Length : 1;
        }

        return set;
    }

    private TextCodec WithTextOptions(TextCodec codec)
    {
        if (options["unlike"] is { } unlike)
        {
            codec = codec with { Unlike = SpelledEnum(unlike) };
        }

        char? pad = codec.Min == codec.Max ? options.Byte("pad") : null;
        if (pad is not null)
        {
            codec = codec with
            {
                Pad = pad,
                Alphabet = codec.Alphabet | ByteSet.Of(pad.Value),
                AlignRight = options.Word("align", "left", "right") == "right",
            };
        }

        return codec with
        {
            Trim = codec.Min == 0 && options.Flag("trim"),
        };
    }

    private EnumRef? SpelledEnum(Expression expression)
    {
        if (expression is NameExpression name)
        {
            switch (module.Types.Find(name.Token))
            {
                case EnumSymbol words when words.Model.IsSpelled || words.IsBroken:
                    return words.Model.Ref;
                case null:
                    return null;
            }
        }

        module.Reporter.Report(DiagnosticKinds.BadValue, expression.Span, "Expected the name of an enum of char or text.");
        return null;
    }
}
