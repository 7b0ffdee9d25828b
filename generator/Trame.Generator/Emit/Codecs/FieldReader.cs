using Trame.Generator.Emit.Values;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the decoding of fields. One that may be absent is tried through a method of its own, which can fail without harm.</summary>
internal sealed class FieldReader(Statics statics)
{
    private readonly List<Action<CodeWriter>> _methods = [];

    /// <summary>The local that holds each field, by its name.</summary>
    public Dictionary<string, string> Locals { get; } = [];

    public static bool Backtracks(Item item) =>
        item is EncodedItem encoded
            ? encoded.Items.Any(Backtracks)
            : item.Fields.Any(field => field is { Presence: not Presence.Required, When: null });

    public string Declare(Cursor cursor, Field field) => Locals[field.Name] = cursor.Locals.Local(statics.Self.Property(field));

    public void WriteMethods(CodeWriter code) => _methods.ForEach(method => method(code));

    /// <param name="cursor">Where the field starts.</param>
    /// <param name="field">The field.</param>
    /// <param name="count">The local that says how many elements there are, if one does.</param>
    public void Read(Cursor cursor, Field field, string? count)
    {
        string target = Declare(cursor, field);
        if (field.Presence == Presence.Required)
        {
            ReadElement(cursor, field, target);
        }
        else if (field.Presence == Presence.Repeated)
        {
            ReadRepeated(cursor, field, target, count);
        }
        else
        {
            cursor.Code.Line($"{ValueEmitter.TypeOf(field, statics.Names)} {target} = null;");
            ReadOptional(cursor, field, target);
        }
    }

    public void ReadChoice(Cursor cursor, ChoiceItem choice)
    {
        List<(Field Field, string Target)> choices = [.. choice.Choices.Select(field => (field, Declare(cursor, field)))];
        choices.ForEach(option => cursor.Code.Line($"{ValueEmitter.TypeOf(option.Field, statics.Names)} {option.Target} = null;"));
        (string chosen, string start) = (cursor.Locals.Local("Chosen"), cursor.Mark("ChoiceAt"));
        cursor.Code.Line($"bool {chosen} = false;");
        foreach ((Field field, string target) in choices)
        {
            cursor.Code.Block($"if (!{chosen})", () =>
                Attempt(cursor, field, "", element => [$"{target} = {element};", $"{chosen} = true;"])
            );
        }

        string expected = Printable.OneOf(
            choice.Choices.Select(field => field.Prefix.Length > 0 ? $"{Printable.Bytes(field.Prefix)} ({field.Name})" : field.Name)
        );
        cursor.FailIf($"!{chosen}", cursor.Missed(statics.Rule(new(choice.Name, "Choice"), expected), start));
    }

    /// <summary>Gives the name of a method that reads one element of a field, with its separator, prefix and suffix.</summary>
    public string MethodFor(Field field, bool isWord = false)
    {
        string name = statics.Members.New("Read" + statics.Self.Property(field));
        string isFirst = field.Separator.Length > 0 ? "bool isFirst, " : "";
        _methods.Add(code =>
            code.Method(
                $"private static {Known.Result} {name}({Known.Bytes} source, int at, bool isFinal, {isFirst}out {statics.EmitterOf(field).Type} value)",
                () =>
                {
                    var cursor = new Cursor(code, statics, Identifiers.ForMethod()) { Fills = isWord };
                    code.Line("value = default!;");
                    if (field.Separator.Length > 0)
                    {
                        code.Block("if (!isFirst)", () => cursor.ReadLiteral(field.Separator, statics.SiteOf(field)));
                    }

                    string element = cursor.Locals.Local(statics.Self.Property(field));
                    ReadElement(cursor, field, element);
                    if (isWord)
                    {
                        cursor.FailIf(
                            "at != source.Length",
                            cursor.Missed(statics.Rule(statics.SiteOf(field), $"{field.Codec.Expected}, then the end of the word"))
                        );
                    }

                    code.Line($"value = {element};");
                    code.Line($"return {Known.Results}.Done(at);");
                }
            )
        );
        return name;
    }

    private void ReadElement(Cursor cursor, Field field, string target)
    {
        Site site = statics.SiteOf(field);
        cursor.ReadLiteral(field.Prefix, site);
        ValueEmitter value = statics.EmitterOf(field);
        if (field.Region is { } region)
        {
            string rule = statics.Rule(site, field.Codec.Expected);
            string end = cursor.Mark(statics.Self.Property(field) + "End");
            string alphabet = statics.ByteAlphabet(statics.Self.Property(field) + "Region", region.Alphabet);
            int longest = Math.Min(region.MaxLength + region.Leave, Limits.MessageBytes);
            cursor.FailIf(
                $"!{Known.Runs}.TryRead({cursor.Source}, ref {end}, {region.Leave}, {longest}, {alphabet}, {cursor.IsFinal})",
                cursor.Missed(rule, end)
            );
            Cursor inside = cursor.UpTo(region.Leave == 0 ? end : $"({end} - {region.Leave})", statics.Self.Property(field) + "Region") with
            {
                Fills = true,
            };
            value.Read(inside, site, target);
            cursor.FailIf($"{cursor.At} != {inside.Source}.Length", cursor.Missed(rule));
        }
        else
        {
            value.Read(cursor with { Fills = cursor.Fills && field.Suffix.Length == 0 }, site, target);
        }

        cursor.ReadLiteral(field.Suffix, site);
    }

    private void ReadOptional(Cursor cursor, Field field, string target)
    {
        if (field.When is { } condition)
        {
            string isPresent = new FormulaEmitter(statics.Names, name => Locals[name]).Write(condition);
            cursor.Code.Block($"if ({isPresent})", () =>
                Attempt(cursor, field, "", element => [$"{target} = {element};"], mustSucceed: "true")
            );
            return;
        }

        Attempt(
            cursor,
            field,
            "",
            element => [$"{target} = {element};"],
            otherwise: () => cursor.ReadLiteral(field.Blank, statics.SiteOf(field))
        );
    }

    private void ReadRepeated(Cursor cursor, Field field, string target, string? count)
    {
        string list = cursor.Locals.Local(statics.Self.Property(field) + "List");
        cursor.Code.Line($"var {list} = new {Known.Collections}.List<{statics.EmitterOf(field).Type}>();");
        cursor.Code.Block($"while ({list}.Count < {(count is null ? $"{field.MaxCount}" : $"(int){count}")})", () => Attempt(
                cursor,
                field,
                field.Separator.Length > 0 ? $"isFirst: {list}.Count == 0, " : "",
                element => [$"{list}.Add({element});"],
                mustSucceed: count is not null ? "true"
                    : field.MinCount > 0 ? $"{list}.Count < {field.MinCount}"
                    : null,
                otherwise: () => cursor.Code.Line("break;")
            ));
        cursor.Code.Line($"var {target} = {Known.ValueList}.From({list});");
    }

    /// <summary>Tries one element. A failure is final when more input could change it, or when <paramref name="mustSucceed"/> holds.</summary>
    private void Attempt(
        Cursor cursor,
        Field field,
        string arguments,
        Func<string, string[]> keep,
        string? mustSucceed = null,
        Action? otherwise = null
    )
    {
        (string result, string element) = (
            cursor.Locals.Local(statics.Self.Property(field) + "Result"),
            cursor.Locals.Local(statics.Self.Property(field) + "Read")
        );
        CodeWriter code = cursor.Code;
        code.Line($"var {result} = {MethodFor(field)}({cursor.Source}, {cursor.At}, {cursor.IsFinal}, {arguments}out var {element});");
        code.If($"{result}.IsSuccess", [.. keep(element), $"{cursor.At} = {result}.Offset;"]);
        code.Block("else", () =>
        {
            if (mustSucceed == "true")
            {
                code.Line(cursor.Return(result));
                return;
            }

            cursor.FailIf($"{result}.Status == {Known.NeedMoreData}{(mustSucceed is null ? "" : $" || {mustSucceed}")}", result);
            code.Line(cursor.Remember(result));
            otherwise?.Invoke();
        });
    }
}
