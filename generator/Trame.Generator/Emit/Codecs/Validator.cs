using Trame.Generator.Emit.Values;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the method that lists the rules which a value breaks or, if quick, the one that only says whether there is any.</summary>
internal sealed class Validator(CodeWriter code, CodecClass owner, LayoutSizes sizes, bool isQuick)
{
    private readonly TypeModel _type = owner.Model;
    private readonly Identifiers _locals = Identifiers.ForMethod();
    private readonly FormulaEmitter _formulas = new(owner.Names, owner.ValueOf);

    public static void Write(CodeWriter code, CodecClass owner, LayoutSizes sizes)
    {
        string isValid = $"internal static bool IsValid({owner.ValueParameter})";
        code.Gap();
        if (QuickReader.Serves(owner.Model))
        {
            code.Line(Known.Inline);
            code.Block(isValid, new Validator(code, owner, sizes, isQuick: true).WriteIsValid);
        }
        else
        {
            code.Line($"{isValid} => Check(value) is null;");
        }
        code.Method(
            $"internal static {Known.Violations} Check({owner.ValueParameter})",
            new Validator(code, owner, sizes, isQuick: false).WriteCheck
        );
        new ReadBackEmitter(code, owner).Write();
    }

    /// <summary>A statement that adds to the list through a method of the runtime's <c>Rules</c>.</summary>
    private string Report(string method, params string[] arguments)
    {
        string all = CSharp.Commas(["violations", .. arguments]);
        return isQuick ? "return false;" : $"violations = {Known.Rules}.{method}({all});";
    }

    /// <summary>Formulas and sizes could throw on a value whose fields are not all valid, so they wait for that.</summary>
    private void IfValidSoFar(Action check)
    {
        if (isQuick)
        {
            check();
        }
        else
        {
            code.Block("if (violations is null)", check);
        }
    }

    private void WriteIsValid()
    {
        CheckAll();
        code.Line("return true;");
    }

    private void WriteCheck()
    {
        code.Line($"{Known.Violations} violations = null;");
        CheckAll();
        code.Line("return violations;");
    }

    private void CheckAll()
    {
        foreach (Field field in _type.Fields.Where(field => field != _type.Width?.Field))
        {
            CheckField(field);
        }

        if (_type.Width is { } width)
        {
            CheckWidth(width);
        }

        CheckChoicesAndSizes();
        if (_type.Requirements.Count > 0)
        {
            IfValidSoFar(CheckRequirements);
        }

        if (_type.Cap is { } cap)
        {
            var rule = new ValueRule($"Measure(value) > {cap}", Expected.AtMostInAll(cap));
            IfValidSoFar(() => Check(rule, new FaultSubject("length", "Cap"), "Measure(value)"));
        }
        if (_type.Layout == Layout.Words)
        {
            IfValidSoFar(() => code.If("!ReadsBack(value)", Report("AddAmbiguousWords")));
        }
        else if (_type.Ref.HoldsCatchAll)
        {
            string name = _type.Fields.First(field => field.HoldsCatchAll).Name;
            IfValidSoFar(() => code.If("!ReadsBack(value)", Report("AddOtherAlternative", CSharp.String(name))));
        }
    }

    private void CheckField(Field field)
    {
        if (field.Presence == Presence.Repeated)
        {
            string count = owner.ValueOf(field) + ".Count";
            var rule = new ValueRule(
                $"{count} is < {field.MinCount} or > {field.MaxCount}",
                Expected.Elements(field.MinCount, field.MaxCount)
            );
            Check(rule, owner.SubjectOf(field), count);
        }

        Elements.ForEach(code, owner, _locals, field, element => CheckElement(field, element));
    }

    private void CheckElement(Field field, string element)
    {
        FaultSubject subject = owner.SubjectOf(field);
        string name = CSharp.String(field.Name);
        string[] index = field.Presence == Presence.Repeated ? ["i"] : [];
        bool isFirst = true;
        foreach (
            ValueRule rule in ValueEmitter
                .For(field, owner.Names)
                .Rules(element, subject, owner)
                .Where(rule => !(isQuick && rule.IsImplied))
        )
        {
            string keyword = isFirst ? "if" : "else if";
            string expected = owner.Phrase(subject.Identifier, rule.Expected);
            string report = field.IsSecret
                ? Report("AddSecret", [name, expected, .. index])
                : Report("Add", [name, expected, element, .. index]);
            code.Block($"{keyword} ({rule.Broken})", () => code.Line(report));
            isFirst = false;
        }

        if (field.Codec is not MessageCodec message)
        {
            return;
        }

        TypeName inner = owner.Names.Of(message.Type).Type;
        if (isQuick)
        {
            code.If($"!{inner}.Codec.IsValid({element})", "return false;");
            return;
        }
        string nest = Report("Nest", [name, $"{inner}.Codec.Check({element})", .. index]);
        if (isFirst)
        {
            code.Line(nest);
        }
        else
        {
            code.Block("else", () => code.Line(nest));
        }
    }

    private void CheckWidth(WidthChoice width)
    {
        string value = owner.ValueOf(width.Field);
        string allowed = string.Join(" or ", width.Options.Select(option => option.Width));
        Check(new ValueRule($"{value} is not ({allowed})", Expected.WidthOf(width)), owner.SubjectOf(width.Field), value);
    }

    /// <summary>Each step measures or computes with what those before it have found valid.</summary>
    private void CheckChoicesAndSizes()
    {
        foreach (Filling filling in _type.Fillings)
        {
            CheckNumber((NumberCodec)filling.Number.Codec, owner.SubjectOf(filling.Number), owner.ValueOf(filling.Number));
        }
        foreach (Field field in _type.WireFields)
        {
            CheckSize(field);
        }
        CheckItems(_type.Items);
    }

    private void CheckSize(Field field)
    {
        FaultSubject subject = owner.SubjectOf(field);
        void Compare(SizeRule rule, string size) =>
            Check(new ValueRule($"{_formulas.Write(rule.Formula)} != {size}", Expected.SizeOf(rule)), subject, size);

        if (field.Count is { } count)
        {
            IfValidSoFar(() => Compare(count, owner.ValueOf(field) + ".Count"));
        }
        if (field.Size is { } rule)
        {
            IfValidSoFar(() => Elements.ForEach(code, owner, _locals, field, element => Compare(rule, sizes.SizeOf(field, element))));
        }
        if (field.Zeros is { } zeros)
        {
            int widest = field.Codec is DecimalCodec number ? number.MaxWidth : WidestOf((NumberCodec)field.Codec);
            string width = $"{sizes.SizeOf(field, owner.ValueOf(field))} + {owner.ValueOf(zeros)}";
            IfValidSoFar(() => Check(new ValueRule($"{width} > {widest}", Expected.AtMostInAll(widest)), subject, width));
        }
    }

    private static int WidestOf(NumberCodec number) => number.MaxWidth + number.Numerals.SignWidth;

    private void CheckItems(Seq<Item> items)
    {
        // Lengths come last: they measure the other items, which must be valid by then.
        foreach (Item item in items.OrderBy(item => item is LengthItem))
        {
            switch (item)
            {
                case ChoiceItem choice:
                    CheckChoice(choice);
                    break;
                case FieldItem { Field: { When: { } condition } field }:
                    string isGiven = $"{owner.ValueOf(field)} is not null";
                    string report = Report("AddCondition", CSharp.String(field.Name), isGiven);
                    IfValidSoFar(() => code.If($"{_formulas.Write(condition)} != ({isGiven})", report));
                    break;
                case ChecksumItem { When: { } condition }:
                    CheckPresence(condition);
                    break;
                case CountItem count:
                    CheckNumber(count.Codec, new FaultSubject("count", "Count"), sizes.NumberOf(count, items));
                    break;
                case LengthItem length:
                    CheckNumber(length.Codec, new FaultSubject("length", "Length"), sizes.NumberOf(length, items));
                    break;
                case EncodedItem encoded:
                    CheckItems(encoded.Items);
                    break;
            }
        }
    }

    /// <summary>A checksum that adds to a length must not thereby turn its own condition.</summary>
    private void CheckPresence(BoundExpression condition)
    {
        string isWritten = sizes.IsWritten(condition);
        string isRead = _formulas.Write(condition);
        if (isWritten != isRead)
        {
            string report = Report("AddCondition", CSharp.String("checksum"), isWritten);
            IfValidSoFar(() => code.If($"{isRead} != {isWritten}", report));
        }
    }

    private void CheckChoice(ChoiceItem choice)
    {
        IEnumerable<string> presences = choice.Choices.Select(field => $"({owner.ValueOf(field)} is null ? 0 : 1)");
        string given = string.Join(" + ", presences);
        Check(new ValueRule($"{given} != 1", Expected.ExactlyOneOf(choice)), new FaultSubject(choice.Name, "Choice"), given);
    }

    /// <summary>Checks that a count or a length fits the number that carries it.</summary>
    private void CheckNumber(NumberCodec codec, FaultSubject subject, string number)
    {
        string local = _locals.Local(subject.Identifier);
        string min = CSharp.Number(Math.Min(codec.Min, int.MaxValue));
        string max = CSharp.Number(Math.Min(codec.Max, int.MaxValue));
        IfValidSoFar(() =>
        {
            code.Line($"long {local} = {number};");
            Check(new ValueRule($"{local} is < {min} or > {max}", Expected.BoundsOf(codec)), subject, local);
        });
    }

    private void CheckRequirements()
    {
        foreach (Requirement requirement in _type.Requirements)
        {
            string report = Report("AddRequirement", CSharp.String(requirement.Field), CSharp.String(requirement.Text));
            code.If($"!{_formulas.Write(requirement.Condition)}", report);
        }
    }

    private void Check(ValueRule rule, FaultSubject subject, string found)
    {
        string expected = owner.Phrase(subject.Identifier, rule.Expected);
        code.If(rule.Broken, Report("Add", CSharp.String(subject.Name), expected, found));
    }
}
