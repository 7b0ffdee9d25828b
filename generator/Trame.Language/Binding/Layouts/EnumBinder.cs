using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds an enum, whose members are spelled as bytes, written as numbers, or only named.</summary>
internal sealed class EnumBinder(Module module, EnumDeclaration syntax)
{
    private readonly Values _values = module.Values;
    private readonly NameScope _names = new(module, syntax.Name.Text);
    private readonly Dictionary<string, string> _owners = [];

    private bool IsSpelled => syntax.Base is { Name.Text: "char" or "text", Arguments.Count: 0, Named.Count: 0 };

    public EnumSymbol? Bind()
    {
        int mistakes = module.Reporter.ErrorCount;
        if (syntax.Members.Count is 0 or > Limits.EnumMembers && !syntax.Skipped.Any())
        {
            module.Reporter.Report(
                syntax.Members.Count == 0 ? DiagnosticKinds.BadValue : DiagnosticKinds.Limit,
                syntax.Name.Span,
                $"An enum has 1 to {Limits.EnumMembers} members."
            );
            return null;
        }

        NumberCodec? number =
            syntax.Base is null || IsSpelled
                ? null
                : new CodecBinder(module).BindPlainNumber(syntax.Base, "An enum that is not of char or text", mayVary: true);
        var options = new Options(syntax.Options, _values);
        bool isOpen = number is not null && options.Flag("open");
        _ = options.Clause;
        if (number?.Max > long.MaxValue)
        {
            number = number with { DeclaredMax = long.MaxValue };
        }

        if (module.Reporter.ErrorCount > mistakes)
        {
            return null;
        }

        options.Finish("an enum");
        Seq<EnumMemberModel> members = syntax.Members.Select((member, index) => Member(member, index, number)).ToSeq();
        if (module.Reporter.ErrorCount > mistakes || syntax.Skipped.Any())
        {
            return null;
        }

        var origin = new Origin(syntax.Name.Span, $"'{syntax.Name.Text}'");
        Shape shape =
            IsSpelled ? Shape.Spellings(members.SelectMany(member => member.Spellings), origin)
            : number is null ? Shape.Sequence()
            : number is { Format: NumberFormat.Binary, MaxWidth: 1 } && !isOpen
                ? new ByteShape(ByteSet.Of(members.Select(member => (char)member.Value)))
            : Shaper.Of(number, origin);
        string expected =
            isOpen && number is not null
                ? number.Expected
                : Printable.OneOf(
                    members.Select(member =>
                        $"{(IsSpelled ? Printable.Bytes(member.Spellings[0]) : Printable.Number(member.Value))} ({member.Name})"
                    )
                );
        var reference = new EnumRef(module.Id, syntax.Name.Text, number, isOpen, shape.FixedLength, expected);
        return new(new(reference, syntax.Doc, members), shape);
    }

    private EnumMemberModel Member(MemberSyntax member, int index, NumberCodec? number)
    {
        var model = new EnumMemberModel(_names.Declare(member.Name, NameKind.EnumMember), member.Name.Doc, index, default);
        if (IsSpelled)
        {
            bool isChar = syntax.Base?.Name.Text == "char";
            List<string> spellings = member.Value is null ? [member.Name.Text] : _values.Spellings(member.Value) ?? [];
            if (spellings.Any(spelling => isChar ? spelling.Length != 1 : spelling.Length == 0))
            {
                module.Reporter.Report(
                    DiagnosticKinds.BadValue,
                    member.Name.Span,
                    $"'{member.Name.Text}' needs {(isChar ? "one character, as in = 'C'" : "at least one character")}."
                );
                return model;
            }

            spellings.ForEach(spelling => Claim(Printable.Bytes(spelling), member.Name));
            return model with { Spellings = spellings.ToSeq(), Value = isChar && spellings.Count > 0 ? spellings[0][0] : index };
        }

        if (member.Value is null && number is not null)
        {
            module.Reporter.Report(DiagnosticKinds.BadValue, member.Name.Span, $"'{member.Name.Text}' needs its number, as in = 1.");
            return model;
        }

        decimal? value = member.Value is null ? index : _values.Whole(member.Value, number?.Min ?? 0, number?.Max ?? int.MaxValue);
        if (value is { } code)
        {
            Claim(Printable.Number(code), member.Name);
        }

        return model with
        {
            Value = (long)(value ?? 0),
        };
    }

    private void Claim(string value, Token member)
    {
        if (_owners.TryGetValue(value, out string? owner))
        {
            module.Reporter.Report(DiagnosticKinds.Duplicate, member.Span, $"'{member.Text}' and '{owner}' are both {value}.");
        }

        _owners[value] = member.Text;
    }
}
