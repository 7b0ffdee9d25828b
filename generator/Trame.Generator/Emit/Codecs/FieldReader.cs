using Trame.Generator.Emit.Values;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the decoding of fields. One that may be absent is tried through a method of its own, which can fail freely.</summary>
internal sealed class FieldReader(CodecClass owner)
{
    private readonly List<Action<CodeWriter>> _methods = [];

    /// <summary>The local that holds each field, by the field's name.</summary>
    public Dictionary<string, string> Locals { get; } = [];

    /// <summary>Whether reading an item can give up an attempt and go on.</summary>
    public static bool Backtracks(Item item) => item.Fields.Any(field => field is { Presence: not Presence.Required, When: null });

    /// <summary>Names the local for a field.</summary>
    public string Declare(DecoderWriter decoder, Field field)
    {
        string local = decoder.Locals.Local(owner.Property(field));
        Locals[field.Name] = local;
        return local;
    }

    public void WriteMethods(CodeWriter code) => _methods.ForEach(write => write(code));

    /// <param name="decoder">Where the field starts.</param>
    /// <param name="field">The field.</param>
    /// <param name="count">The local that says how many elements there are, if one does.</param>
    public void Read(DecoderWriter decoder, Field field, string? count)
    {
        switch (field.Presence)
        {
            case Presence.Required:
                ReadElement(decoder, field, Declare(decoder, field));
                break;
            case Presence.Repeated:
                ReadRepeated(decoder, field, count);
                break;
            default:
                ReadOptional(decoder, field);
                break;
        }
    }

    public void ReadChoice(DecoderWriter decoder, ChoiceItem choice)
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

        string expectation = owner.Expectation(new FaultSubject(choice.Name, "Choice"), Expected.Of(choice));
        decoder.FailIf($"!{chosen}", decoder.Missed(expectation, start));
    }

    /// <summary>Gives the name of a method that reads one element of a field, with its separator, prefix and suffix.</summary>
    public string MethodFor(Field field, bool isWord = false)
    {
        string name = owner.Members.New("Read" + owner.Property(field));
        string isFirst = field.Separator.Length > 0 ? "bool isFirst, " : "";
        string parameters = $"{Known.Bytes} source, int at, bool isFinal, {isFirst}out {ValueEmitter.For(field, owner.Names).Type} value";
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

    private void WriteElementMethod(CodeWriter code, Field field, bool isWord)
    {
        var decoder = new DecoderWriter(code, owner, Identifiers.ForMethod()) { Fills = isWord };
        FaultSubject subject = owner.SubjectOf(field);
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
        string result = decoder.Locals.Local(owner.Property(field) + "Result");
        string element = decoder.Locals.Local(owner.Property(field) + "Read");
        IEnumerable<Fragment> dropped = choice
            .Choices.TakeWhile(earlier => earlier != field)
            .Select(earlier => (Fragment)$"{Locals[earlier.Name]} = null;");
        decoder.Code.Line($"var {result} = {MethodFor(field)}({decoder.Source}, {start}, {decoder.IsFinal}, out var {element});");
        Fragment[] keep = [.. dropped, $"{Locals[field.Name]} = {element};", $"{chosen} = true;", $"{decoder.At} = {result}.Offset;"];
        decoder.Code.If($"{result}.IsSuccess && (!{chosen} || {result}.Offset > {decoder.At})", keep);
        decoder.Code.Block($"else if (!{result}.IsSuccess)", () => GiveUp(decoder, result));
    }

    private string DeclareAbsent(DecoderWriter decoder, Field field)
    {
        string local = Declare(decoder, field);
        decoder.Code.Line($"{ValueEmitter.PropertyTypeOf(field, owner.Names)} {local} = null;");
        return local;
    }

    private void ReadElement(DecoderWriter decoder, Field field, string target)
    {
        FaultSubject subject = owner.SubjectOf(field);
        decoder.ReadLiteral(field.Prefix, subject);
        if (field.Region is { } region)
        {
            ReadInRegion(decoder, field, region, target);
        }
        else
        {
            bool fills = decoder.Fills && field.Suffix.Length == 0;
            ValueEmitter.For(field, owner.Names).Read(decoder with { Fills = fills }, subject, target);
        }

        decoder.ReadLiteral(field.Suffix, subject);
    }

    /// <summary>Finds the end of a value that cannot find its own, then reads the value from exactly those bytes.</summary>
    private void ReadInRegion(DecoderWriter decoder, Field field, Region region, string target)
    {
        FaultSubject subject = owner.SubjectOf(field);
        string expectation = owner.Expectation(subject, Expected.Of(field.Codec));
        string runEnd = decoder.Mark(subject.Identifier + "End");
        string alphabet = owner.ByteAlphabet(subject.Identifier + "Region", region.Alphabet);
        int longest = Math.Min(region.MaxLength + region.Leave, Limits.MessageBytes);
        string readRun = $"{Known.Runs}.TryRead({decoder.Source}, ref {runEnd}, {region.Leave}, {longest}, {alphabet}, {decoder.IsFinal})";
        decoder.FailIf($"!{readRun}", decoder.Missed(expectation, runEnd));

        string valueEnd = region.Leave == 0 ? runEnd : $"({runEnd} - {region.Leave})";
        DecoderWriter inside = decoder.UpTo(valueEnd, subject.Identifier + "Region") with { Fills = true };
        ValueEmitter.For(field, owner.Names).Read(inside, subject, target);
        decoder.FailIf($"{decoder.At} != {inside.SourceLength}", decoder.Missed(expectation));
    }

    private void ReadOptional(DecoderWriter decoder, Field field)
    {
        string target = DeclareAbsent(decoder, field);
        string TryElement() => Attempt(decoder, field, element => [$"{target} = {element};"]);
        if (field.When is { } condition)
        {
            string isPresent = new FormulaEmitter(owner.Names, name => Locals[name]).Write(condition);
            decoder.Code.Block($"if ({isPresent})", () => FailOtherwise(decoder, TryElement()));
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
                decoder.ReadLiteral(field.Blank, owner.SubjectOf(field));
            });
        }
    }

    /// <summary>The last tentative field has the lowest bit, so it is the first to be left out.</summary>
    private int BitOf(Field field) =>
        1 << (owner.Model.Fields.SkipWhile(earlier => earlier != field).Count(later => later.IsTentative) - 1);

    private void ReadRepeated(DecoderWriter decoder, Field field, string? count)
    {
        string target = Declare(decoder, field);
        string list = decoder.Locals.Local(owner.Property(field) + "List");
        string most = count is null ? $"{field.MaxCount}" : $"(int){count}";
        decoder.Code.Line($"var {list} = new {Known.Collections}.List<{ValueEmitter.For(field, owner.Names).Type}>();");
        decoder.Code.Block($"while ({list}.Count < {most})", () => ReadNextElement(decoder, field, list, isCounted: count is not null));
        decoder.Code.Line($"var {target} = {Known.ValueList}.From({list});");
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
        string result = decoder.Locals.Local(owner.Property(field) + "Result");
        string element = decoder.Locals.Local(owner.Property(field) + "Read");
        string position = isFirst is null ? "" : $"isFirst: {isFirst}, ";
        string method = MethodFor(field);
        decoder.Code.Line($"var {result} = {method}({decoder.Source}, {decoder.At}, {decoder.IsFinal}, {position}out var {element});");
        decoder.Code.If($"{result}.IsSuccess", [.. keep(element), $"{decoder.At} = {result}.Offset;"]);
        return result;
    }
}
