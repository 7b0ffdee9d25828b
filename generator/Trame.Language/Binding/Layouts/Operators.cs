using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Types the operators and functions of formulas, and refuses those that could overflow or divide by zero.</summary>
internal sealed class Operators(Reporter reporter)
{
    public static readonly string[] Functions = ["has", "size", "number", "pow10", "floor", "round"];

    private const double LargestInteger = 9e18;
    private const double LargestDecimal = 7e28;

    public Term? Wrong(Expression where, string message)
    {
        reporter.Report(DiagnosticKinds.BadFormula, where.Span, message);
        return null;
    }

    public Term? Apply(Expression where, string name, List<Term> terms)
    {
        bool areNumbers = terms.All(term => term.IsNumber);
        (Term? a, Term? b) = (terms.FirstOrDefault(), terms.LastOrDefault());
        Term? result = (name, terms.Count, a, b) switch
        {
            (_, _, null, _) or (_, _, _, null) => null,
            ("&&" or "||" or "!", _, _, _) when terms.All(term => term.Kind == FormulaKind.Flag) => Flag(name, terms),
            ("<" or "<=" or ">" or ">=", _, _, _) when areNumbers => Flag(name, terms),
            ("has", 1, { Formula.IsNullable: true }, _) => Flag(name, terms),
            ("size", 1, { Field.Presence: Presence.Repeated }, _) => Number("count", terms, [0, Limits.Repetitions]),
            ("size", 1, { Field: { Presence: Presence.Required, Codec: TextCodec text } }, _) => Number("length", terms, [0, text.Max]),
            ("number", 1, { Field: { Presence: not Presence.Repeated, Codec: TextCodec { IsBytes: false } } } text, _) => new(
                new(FormulaOp.Apply, name, FormulaKind.Decimal, IsNullable: true, Seq.Of(text.Formula)),
                -LargestInteger,
                LargestInteger
            ),
            ("?:", _, { Kind: FormulaKind.Flag }, { Kind: FormulaKind.Flag }) when terms[1].Kind == FormulaKind.Flag => Flag(name, terms),
            ("?:", _, { Kind: FormulaKind.Flag }, { IsNumber: true } other) when terms[1].IsNumber => Number(
                name,
                terms,
                [terms[1].Low, terms[1].High, other.Low, other.High]
            ),
            (_, _, { } left, { } right) when areNumbers => Arithmetic(name, terms, left, right),
            _ => null,
        };
        return result is null ? Wrong(where, Usage(name))
            : Math.Max(-result.Low, result.High) > LargestDecimal
                ? Wrong(where, "This could overflow. Give its fields a 'min' and a 'max'.")
            : result;
    }

    private static Term? Arithmetic(string name, List<Term> terms, Term a, Term b) =>
        (name, terms.Count) switch
        {
            ("negate", _) => Number(name, terms, [-a.Low, -a.High]),
            ("+", _) => Number(name, terms, [a.Low + b.Low, a.High + b.High]),
            ("-", _) => Number(name, terms, [a.Low - b.High, a.High - b.Low]),
            ("*", _) => Number(name, terms, [a.Low * b.Low, a.Low * b.High, a.High * b.Low, a.High * b.High]),
            ("/", _) when b.Low > 1e-20 || b.High < -1e-20 => Number(
                name,
                terms,
                [a.Low / b.Low, a.Low / b.High, a.High / b.Low, a.High / b.High],
                isWhole: false
            ),
            ("%", _) when b.Low > 1e-20 => Number(name, terms, [a.Low < 0 ? -b.High : 0, b.High]),
            ("&", _) when a.Kind == FormulaKind.Integer && b is { Kind: FormulaKind.Integer, Low: >= 0 } => Number(
                name,
                terms,
                [0, b.High],
                isWhole: true
            ),
            ("pow10", 1) when a is { Kind: FormulaKind.Integer, Low: >= -28, High: <= 28 } => Number(
                name,
                terms,
                [Math.Pow(10, a.Low), Math.Pow(10, a.High)],
                isWhole: false
            ),
            ("floor", 1) => Number(name, terms, [Math.Floor(a.Low), Math.Floor(a.High)], isWhole: false),
            ("round", 2) when b is { Formula.Op: FormulaOp.Constant, Kind: FormulaKind.Integer, Low: >= 0 and <= 28 } => Number(
                name,
                terms,
                [Math.Floor(a.Low), Math.Ceiling(a.High)],
                isWhole: false
            ),
            _ => null,
        };

    private static Term Flag(string name, List<Term> terms) =>
        new(new(FormulaOp.Apply, name, FormulaKind.Flag, Operands: terms.Select(term => term.Formula).ToSeq()));

    private static Term Number(string name, List<Term> terms, double[] corners, bool? isWhole = null)
    {
        bool fitsInteger = isWhole
            ?? (terms.All(term => term.Kind != FormulaKind.Decimal) && corners.All(corner => Math.Abs(corner) < LargestInteger));
        var formula = new Formula(
            FormulaOp.Apply,
            name,
            fitsInteger ? FormulaKind.Integer : FormulaKind.Decimal,
            terms.Any(term => term.Formula.IsNullable),
            terms.Select(term => term.Formula).ToSeq()
        );
        return new(formula, corners.Min(), corners.Max());
    }

    private static string Usage(string name) =>
        name switch
        {
            "has" => "has() takes one field that is optional or an alternative.",
            "size" => "size() takes one repeated field, text or bytes.",
            "number" => "number() takes one text.",
            "pow10" => "pow10() takes one whole number that stays between -28 and 28. Give its fields a 'min' and a 'max'.",
            "floor" => "floor() takes one number.",
            "round" => "round() takes a number, and 0 to 28 decimals.",
            "/" or "%" => $"'{name}' takes two numbers, of which the second can never be zero.",
            "?:" => "'? :' takes a condition, then two numbers or two conditions.",
            "&&" or "||" or "!" => $"'{name}' takes conditions.",
            "&" => "'&' takes two whole numbers, of which the second is not negative.",
            ".." or "[]" => "Ranges and indexes have no place in a formula.",
            _ => "This operator takes numbers.",
        };
}
