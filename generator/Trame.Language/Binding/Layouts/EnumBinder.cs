using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds an enum, whose members are spelled as bytes, written as numbers, or only named.</summary>
internal sealed class EnumBinder(Module module, EnumDeclaration syntax)
{
    private readonly ConstantReader _constants = module.Constants;
    private readonly NameScope _names = new(module, syntax.Name.Text);

    // The member that has each value, as a diagnostic shows the value.
    private readonly Dictionary<string, string> _owners = [];

    private KeywordStyle _style;

    private bool IsSpelled => syntax.Base is { Name.Text: "char" or "text", Arguments.Count: 0, Named.Count: 0 };

    /// <returns>The enum, broken if it has a mistake; null when it has no members or too many.</returns>
    public EnumSymbol? Bind()
    {
        bool lacksMembers = syntax.Skipped.Any();
        bool isEmpty = syntax.Members.Count == 0 && !lacksMembers;
        if (isEmpty || syntax.Members.Count > Limits.EnumMembers)
        {
            DiagnosticKind kind = isEmpty ? DiagnosticKinds.BadValue : DiagnosticKinds.Limit;
            module.Reporter.Report(kind, syntax.Name.Span, $"An enum has 1 to {Limits.EnumMembers} members.");
            return null;
        }

        var watch = new ErrorWatch(module.Reporter);
        NumberCodec? number = BindNumber();
        bool isBaseSound = !watch.SawError;
        bool isOpen = BindOptions(number, isBaseSound);
        Seq<EnumMemberModel> members = syntax.Members.Select((member, index) => Member(member, index, number, isBaseSound)).ToSeq();

        var reference = new EnumRef(module.Id, syntax.Name.Text, number, isOpen, FixedLength: null, members)
        {
            IsAnyCase = _style != KeywordStyle.Exact,
        };
        if (watch.SawError || lacksMembers)
        {
            return new EnumSymbol(new EnumModel(reference, syntax.Doc), Shape.Empty) { IsBroken = true };
        }

        Shape shape = ShapeOf(reference);
        reference = reference with { FixedLength = shape.FixedLength };
        return new EnumSymbol(new EnumModel(reference, syntax.Doc), shape);
    }

    private NumberCodec? BindNumber()
    {
        if (syntax.Base is null || IsSpelled)
        {
            return null;
        }

        // A member's value is held in 64 bits with a sign.
        NumberCodec? number = new CodecBinder(module).BindPlainNumber(syntax.Base, "An enum that is not of char or text", mayVary: true);
        return number?.Max > long.MaxValue ? number with { DeclaredMax = long.MaxValue } : number;
    }

    /// <returns>Whether it is open.</returns>
    private bool BindOptions(NumberCodec? number, bool isBaseSound)
    {
        var options = new OptionReader(syntax.Options, _constants);
        bool mayBeNumbers = number is not null || !isBaseSound;
        bool isOpen = mayBeNumbers && options.Flag("open");

        _style = IsSpelled ? Keywords.StyleOf(options, module.Keywords) : KeywordStyle.Exact;
        // Its clause is only for the reader of the spec.
        _ = options.Clause;
        options.Finish("an enum");
        return isOpen;
    }

    private Shape ShapeOf(EnumRef type)
    {
        BlamedItem blamed = BlamedItem.Named(syntax.Name);
        if (IsSpelled)
        {
            return Shape.Spellings(type.Members.SelectMany(member => member.Spellings), blamed, type.IsAnyCase);
        }

        return type.Number switch
        {
            null => Shape.Empty,
            { Format: NumberFormat.Binary, MaxWidth: 1 } when !type.IsOpen => new ByteShape(ByteSet.Of(type.Members.Select(CodeOf))),
            NumberCodec number => FieldShapes.Of(number, blamed),
        };

        static char CodeOf(EnumMemberModel member) => (char)member.Value;
    }

    private EnumMemberModel Member(MemberSyntax member, int index, NumberCodec? number, bool isBaseSound)
    {
        string name = _names.Declare(member.Name, NameKind.EnumMember);
        var model = new EnumMemberModel(name, member.Name.Doc, index, Spellings: default);
        if (!isBaseSound)
        {
            // What its value should be like cannot be told.
            _constants.NoteUses(member);
            return model;
        }

        return IsSpelled ? WithSpellings(model, member) : WithNumber(model, member, number);
    }

    private EnumMemberModel WithSpellings(EnumMemberModel model, MemberSyntax member)
    {
        List<string>? spellings = member.Value is null ? [model.Name] : _constants.Spellings(member.Value);
        if (spellings is null)
        {
            return model;
        }

        bool isChar = syntax.Base?.Name.Text == "char";
        if (spellings.Any(spelling => isChar ? spelling.Length != 1 : spelling.Length == 0))
        {
            string needed = isChar ? "one character, as in = 'C'" : "at least one character";
            module.Reporter.Report(DiagnosticKinds.BadValue, member.Name.Span, $"'{model.Name}' needs {needed}.");
            return model;
        }

        LiteralItem read = new Keywords(module, _style).Bind(spellings, member.Name.Span);
        foreach (string spelling in read.Spellings)
        {
            TakeValue(Printable.Bytes(read.IsAnyCase ? ByteSet.InCapitals(spelling) : spelling), member.Name);
        }

        return model with
        {
            Spellings = read.Spellings,
            Value = isChar ? spellings[0][0] : model.Value,
        };
    }

    private EnumMemberModel WithNumber(EnumMemberModel model, MemberSyntax member, NumberCodec? number)
    {
        if (member.Value is null && number is not null)
        {
            module.Reporter.Report(DiagnosticKinds.BadValue, member.Name.Span, $"'{model.Name}' needs its number, as in = 1.");
            return model;
        }

        decimal? value = member.Value is null ? model.Value : _constants.Whole(member.Value, number?.Min ?? 0, number?.Max ?? int.MaxValue);
        if (value is null)
        {
            return model;
        }

        TakeValue(Printable.Number(value.Value), member.Name);
        return model with { Value = (long)value };
    }

    private void TakeValue(string value, Token member)
    {
        if (_owners.TryGetValue(value, out string? owner))
        {
            module.Reporter.Report(DiagnosticKinds.Duplicate, member.Span, $"'{member.Text}' and '{owner}' are both {value}.");
        }

        _owners[value] = member.Text;
    }
}
