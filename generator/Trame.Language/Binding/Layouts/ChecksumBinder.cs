using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds a checksum's algorithm, arithmetic and rendering. Its range is bound with the other ranges.</summary>
internal sealed class ChecksumBinder(Module module, ChecksumSyntax syntax)
{
    private static readonly Dictionary<string, Algorithm> Algorithms = new()
    {
        ["xor"] = Algorithm.Xor,
        ["sum"] = Algorithm.Sum,
        ["negated_sum"] = Algorithm.NegatedSum,
        ["fletcher"] = Algorithm.Fletcher,
        ["crc"] = Algorithm.Crc,
    };

    private readonly Options _options = new([.. syntax.Algorithm.Named, .. syntax.Options], module.Values);

    public ChecksumItem? Bind()
    {
        Token name = syntax.Algorithm.Name;
        if (!Algorithms.TryGetValue(name.Text, out Algorithm algorithm))
        {
            module.Reporter.ReportUnknown(name.Span, "checksum", name.Text, Algorithms.Keys);
            return null;
        }

        if (new CodecBinder(module).BindPlainNumber(syntax.Type, "A checksum") is not { } codec)
        {
            return null;
        }

        if (codec.Min > 0)
        {
            module.Reporter.Report(
                DiagnosticKinds.BadValue,
                syntax.Type.Name.Span,
                "A checksum has no 'min'. To keep it above control characters, give it an 'offset'."
            );
        }

        int natural = codec.Format is NumberFormat.Digits or NumberFormat.Bcd
            ? (codec.NaturalMax > ushort.MaxValue ? 16 : 8)
            : Math.Min(codec.BitCount, 32);
        int width = _options.Integer("width", 1, 32)
            ?? algorithm switch
            {
                Algorithm.Xor => 8,
                Algorithm.Fletcher => natural == 32 ? 32 : 16,
                Algorithm.Sum or Algorithm.NegatedSum when _options["modulus"] is not null => 32,
                _ => natural,
            };
        ChecksumItem item = Parameters(new(algorithm, default, codec, width));
        item = item with
        {
            XorOut = _options.Unsigned("xor_out", 0, item.WidthMask) ?? 0,
            Mask = _options.Unsigned("mask", 1, item.WidthMask),
            Offset = _options.Unsigned("offset", 0, uint.MaxValue) ?? 0,
            Ignore = _options.Unsigned("ignore", 0, uint.MaxValue) ?? 0,
            Clause = _options.Clause,
        };
        _options.Finish($"the checksum '{name.Text}'");

        decimal reduced = item is { Algorithm: not Algorithm.Fletcher, Modulus: { } modulus, XorOut: 0 } ? modulus - 1 : item.WidthMask;
        decimal largest = Math.Min(reduced, item.Mask ?? uint.MaxValue) + item.Offset;
        if (largest > Math.Min(codec.Max, uint.MaxValue))
        {
            module.Reporter.Report(
                DiagnosticKinds.BadValue,
                syntax.Type.Name.Span,
                $"This checksum can reach {Printable.Number(largest)}, and is written in a field that stops at {Printable.Number(Math.Min(codec.Max, uint.MaxValue))}. Give it a 'mask' or a 'modulus', or a wider field."
            );
        }

        return item;
    }

    private ChecksumItem Parameters(ChecksumItem item)
    {
        switch (item.Algorithm)
        {
            case Algorithm.Crc:
                if (_options["poly"] is null)
                {
                    module.Reporter.Report(
                        DiagnosticKinds.BadValue,
                        syntax.Algorithm.Name.Span,
                        "A CRC needs its polynomial, not reflected and without its top bit, as in poly = 0x8005."
                    );
                }

                bool reflect = _options.Flag("reflect");
                return item with
                {
                    Polynomial = _options.Unsigned("poly", 1, item.WidthMask) ?? 1,
                    Initial = _options.Unsigned("init", 0, item.WidthMask) ?? 0,
                    ReflectIn = reflect,
                    ReflectOut = _options["reflect_out"] is null ? reflect : _options.Flag("reflect_out"),
                };
            case Algorithm.Fletcher:
                if (item.Width is not (16 or 32))
                {
                    module.Reporter.Report(
                        DiagnosticKinds.BadValue,
                        syntax.Algorithm.Name.Span,
                        "A Fletcher checksum has a width of 16 or 32."
                    );
                }

                uint half = 1u << (item.Width / 2);
                return item with { Modulus = _options.Unsigned("modulus", 2, half) ?? half - 1 };
            default:
                return item with
                {
                    Initial = _options.Unsigned("init", 0, item.WidthMask) ?? 0,
                    Modulus = _options.Unsigned("modulus", 2, uint.MaxValue),
                };
        }
    }
}
