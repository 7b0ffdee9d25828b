using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the general decoding of fields. One that may be absent is tried through a method of its own, which can fail freely.</summary>
internal sealed class TryingFieldReader(CodecClass owner) : FieldReader(owner)
{
    /// <summary>No local is named with an underscore.</summary>
    private const string SizeParameter = "given_size";

    private readonly List<Action<CodeWriter>> _methods = [];

    /// <summary>Whether reading an item can give up an attempt and go on.</summary>
    public static bool Backtracks(Item item) => item.Fields.Any(field => field is { Presence: not Presence.Required, When: null });

    /// <summary>An expression for what collects the elements of a field, or only counts them.</summary>
    public string NewList(DecoderWriter decoder, Field field) =>
        $"new {Known.Gathered}<{ValueEmitter.For(field, Owner.Names).Type}>({BuildsOf(decoder, field)})";

    public void WriteMethods(CodeWriter code) => _methods.ForEach(write => write(code));

    public override void ReadChoice(DecoderWriter decoder, ChoiceItem choice)
    {
        foreach (Field field in choice.Choices)
        {
            DeclareAbsent(decoder, field);
        }

        string chosen = decoder.Locals.Local("Chosen");
        string start = decoder.Mark("ChoiceAt");
        decoder.Code.Line($"bool {chosen} = false;");
        foreach (Field field in choice.Choices)
        {
            if (field.CatchAll == CatchAll.WhenLonger)
            {
                ReadWhenLonger(decoder, choice, field, start, chosen);
                continue;
            }

            decoder.Code.Block($"if (!{chosen})", () =>
            {
                string result = Attempt(decoder, field, element => [$"{Locals[field.Name]} = {element};", $"{chosen} = true;"]);
                decoder.Code.Block("else", () => GiveUp(decoder, result));
            });
        }

        string expectation = Owner.Expectation(new FaultSubject(choice.Name, "Choice"), Expected.Of(choice));
        decoder.FailIf($"!{chosen}", decoder.Missed(expectation, start));
    }

    /// <summary>Gives the name of a method that reads one element of a field, with its separator, prefix and suffix.</summary>
    public string MethodFor(Field field, bool isWord = false)
    {
        string name = Owner.Members.New("Read" + Owner.Property(field));
        string isFirst = field.Separator.Length > 0 ? "bool isFirst, " : "";
        string parameters =
            $"{Known.Bytes} source, int at, bool isFinal, bool builds, {isFirst}{(field.Size is null ? "" : $"long {SizeParameter}, ")}out {ValueEmitter.For(field, Owner.Names).Type} value";
        string header = $"private static {Known.Result} {name}({parameters})";
        _methods.Add(code => code.Method(header, () => WriteElementMethod(code, field, isWord)));
        return name;
    }

    /// <summary>Goes on without the element, unless more input could mend it, or <paramref name="isNeeded"/> holds.</summary>
    private static void GiveUp(DecoderWriter decoder, string result, string? isNeeded = null)
    {
        string isUndecided = $"{result}.Status == {Known.NeedMoreData}";
        decoder.FailIf(isNeeded is null ? isUndecided : $"{isUndecided} || {isNeeded}", result);
        decoder.Code.Line(decoder.Remember(result));
    }

    private static void FailOtherwise(DecoderWriter decoder, string result) =>
        decoder.Code.Block("else", () => decoder.Code.Line(decoder.Return(result)));

    /// <summary>The method of an element cannot see the fields that its size depends on.</summary>
    private string SizeArgument(Field field) => field.Size is { } rule ? $"{Formulas.WriteSize(rule)}, " : "";

    private void WriteElementMethod(CodeWriter code, Field field, bool isWord)
    {
        var decoder = new DecoderWriter(code, Owner, Identifiers.ForMethod())
        {
            Fills = isWord,
            Size = field.Size is null ? null : SizeParameter,
        };
        FaultSubject subject = Owner.SubjectOf(field);
        code.Line("value = default!;");
        if (field.Separator.Length > 0)
        {
            code.Block("if (!isFirst)", () => decoder.ReadLiteral(field.Separator, subject));
        }

        string element = decoder.Locals.Local(subject.Identifier);
        ReadElement(decoder, field, element);
        if (isWord)
        {
            decoder.FailIf("at != source.Length", decoder.Missed(subject, Expected.WholeWord(field.Codec)));
        }

        code.Line($"value = {element};");
        code.Line($"return {Known.Results}.Done(at);");
    }

    /// <summary>Tries a catch-all also when an earlier alternative fits, since that may be only the start of what stands there.</summary>
    private void ReadWhenLonger(DecoderWriter decoder, ChoiceItem choice, Field field, string start, string chosen)
    {
        string result = decoder.Locals.Local(Owner.Property(field) + "Result");
        string element = decoder.Locals.Local(Owner.Property(field) + "Read");
        IEnumerable<Fragment> dropped = choice
            .Choices.TakeWhile(earlier => earlier != field)
            .Select(earlier => (Fragment)$"{Locals[earlier.Name]} = null;");
        decoder.Code.Line(
            $"var {result} = {MethodFor(field)}({decoder.Source}, {start}, {decoder.IsFinal}, {decoder.Builds}, {SizeArgument(field)}out var {element});"
        );
        Fragment[] keep = [.. dropped, $"{Locals[field.Name]} = {element};", $"{chosen} = true;", $"{decoder.At} = {result}.Offset;"];
        decoder.Code.If($"{result}.IsSuccess && (!{chosen} || {result}.Offset > {decoder.At})", keep);
        decoder.Code.Block($"else if (!{result}.IsSuccess)", () => GiveUp(decoder, result));
    }

    protected override void ReadOptional(DecoderWriter decoder, Field field)
    {
        string target = DeclareAbsent(decoder, field);
        string TryElement() => Attempt(decoder, field, element => [$"{target} = {element};"]);
        if (field.When is { } condition)
        {
            decoder.Code.Block($"if ({Formulas.Write(condition)})", () => FailOtherwise(decoder, TryElement()));
            return;
        }

        if (field.IsTentative)
        {
            decoder.Code.Block($"if (({MessageReader.LeftOut} & {BitOf(field)}) == 0)", TryOrGoOn);
        }
        else
        {
            TryOrGoOn();
        }

        void TryOrGoOn()
        {
            string result = TryElement();
            decoder.Code.Block("else", () =>
            {
                GiveUp(decoder, result);
                decoder.ReadLiteral(field.Blank, Owner.SubjectOf(field));
            });
        }
    }

    /// <summary>The last tentative field has the lowest bit, so it is the first to be left out.</summary>
    private int BitOf(Field field) =>
        1 << (Owner.Model.Fields.SkipWhile(earlier => earlier != field).Count(later => later.IsTentative) - 1);

    protected override void ReadRepeated(DecoderWriter decoder, Field field, string? count)
    {
        string target = Declare(decoder, field);
        string list = decoder.Locals.Local(Owner.Property(field) + "List");
        string most = count is null ? $"{field.MaxCount}" : $"(int){count}";
        decoder.Code.Line($"var {list} = {NewList(decoder, field)};");
        decoder.Code.Block($"while ({list}.Count < {most})", () => ReadNextElement(decoder, field, list, isCounted: count is not null));
        decoder.Code.Line($"var {target} = {list}.ToList();");
    }

    private void ReadNextElement(DecoderWriter decoder, Field field, string list, bool isCounted)
    {
        string? isFirst = field.Separator.Length > 0 ? $"{list}.Count == 0" : null;
        string result = Attempt(decoder, field, element => [$"{list}.Add({element});"], isFirst);
        if (isCounted)
        {
            FailOtherwise(decoder, result);
            return;
        }

        string? isNeeded = field.MinCount > 0 ? $"{list}.Count < {field.MinCount}" : null;
        decoder.Code.Block("else", () =>
        {
            GiveUp(decoder, result, isNeeded);
            decoder.Code.Line("break;");
        });
    }

    /// <summary>Tries one element, and keeps it in an <c>if</c> whose <c>else</c> the caller writes. Gives the result's local.</summary>
    private string Attempt(DecoderWriter decoder, Field field, Func<string, Fragment[]> keep, string? isFirst = null)
    {
        string result = decoder.Locals.Local(Owner.Property(field) + "Result");
        string element = decoder.Locals.Local(Owner.Property(field) + "Read");
        string position = isFirst is null ? "" : $"isFirst: {isFirst}, ";
        string method = MethodFor(field);
        decoder.Code.Line(
            $"var {result} = {method}({decoder.Source}, {decoder.At}, {decoder.IsFinal}, {decoder.Builds}, {position}{SizeArgument(field)}out var {element});"
        );
        decoder.Code.If($"{result}.IsSuccess", [.. keep(element), $"{decoder.At} = {result}.Offset;"]);
        return result;
    }
}
