using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the decoding of words: a word with a key goes to that key's field, and any other to the next item that takes it.</summary>
internal sealed class WordsReader(TypeModel type, FieldReader fields, Cursor cursor)
{
    private readonly CodeWriter _code = cursor.Code;
    private readonly string _separators = CSharp.Bytes(type.Separators);
    private readonly string _end = cursor.Locals.New("end");
    private readonly string _slot = cursor.Locals.New("slot");
    private readonly string _word = cursor.Locals.New("word");
    private readonly Dictionary<Field, string> _found = [];

    public void Read()
    {
        List<LiteralItem> keywords = [.. type.Items.TakeWhile(item => item is LiteralItem).Cast<LiteralItem>()];
        List<Item> positional = [.. type.Items.Skip(keywords.Count).Where(item => item is not FieldItem { Field.Prefix.Length: > 0 })];
        _code.Line($"int {_end};");
        foreach (LiteralItem keyword in keywords)
        {
            _code.Comment(LayoutReader.Describe(keyword));
            _code.Line($"{Known.Words}.Next(source, ref at, {_separators}, out {_end});");
            cursor.FailIf(IsNot(keyword), NotThere(keyword));
            _code.Line($"at = {_end};");
        }

        _code.Gap();
        foreach (Field field in type.Fields)
        {
            _found[field] = cursor.Locals.Local(cursor.Statics.Self.Property(field) + "Found");
            _code.Line($"var {_found[field]} = new {Known.Collections}.List<{cursor.Statics.EmitterOf(field).Type}>();");
        }

        if (positional.Count > 0)
        {
            _code.Line($"int {_slot} = 0;");
        }

        _code.Block($"while ({Known.Words}.Next(source, ref at, {_separators}, out {_end}))", () => ReadWord(positional));
        Finish(positional);
    }

    private static (int Min, int Max) Counts(Field field) =>
        field.Presence switch
        {
            Presence.Repeated => (field.MinCount, field.MaxCount),
            Presence.Required => (1, 1),
            _ => (0, 1),
        };

    private string IsNot(LiteralItem keyword) =>
        string.Join(" && ", keyword.Spellings.Select(spelling => $"!source[at..{_end}].SequenceEqual({CSharp.Bytes(spelling)})"));

    private string NotThere(LiteralItem keyword) =>
        $"{cursor.Statics.Rule(new("keyword", "Keyword", keyword.Clause), LayoutReader.Describe(keyword))}.Missed(source, at, true)";

    private void ReadWord(List<Item> positional)
    {
        _code.Line($"var {_word} = source[..{_end}];");
        foreach (Field field in type.Fields.Where(field => field.Prefix.Length > 0).OrderByDescending(field => field.Prefix.Length))
        {
            _code.Comment($"{field.Name}: by its key, anywhere");
            _code.Block($"if ({_word}[at..].StartsWith({CSharp.Bytes(field.Prefix)}))", () =>
            {
                string once = cursor.Statics.Rule(cursor.Statics.SiteOf(field), $"at most {Counts(field).Max} of these");
                cursor.FailIf($"{_found[field]}.Count == {Counts(field).Max}", $"{once}.Refused(source, at, at + {field.Prefix.Length})");
                _code.Line(cursor.Return(Attempt(field, null)));
            });
        }

        for (int slot = 0; slot < positional.Count; slot++)
        {
            _code.Comment(LayoutReader.Describe(positional[slot]));
            ReadPositional(positional[slot], slot);
        }

        _code.Gap();
        _code.Line(cursor.Return($"{cursor.Statics.Rule(new("end", "End"), "no other word")}.Missed(source, at, true)"));
    }

    private void ReadPositional(Item item, int slot)
    {
        if (item is LiteralItem keyword)
        {
            _code.Block($"if ({_slot} <= {slot})", () =>
            {
                cursor.FailIf(IsNot(keyword), NotThere(keyword));
                Array.ForEach([$"{_slot} = {slot + 1};", $"at = {_end};", "continue;"], _code.Line);
            });
        }
        else if (item is FieldItem { Field: var field })
        {
            _code.Block($"if ({_slot} <= {slot} && {_found[field]}.Count < {Counts(field).Max})", () =>
            {
                string result = Attempt(field, slot);
                if (Counts(field).Min > 0)
                {
                    cursor.FailIf($"{_found[field]}.Count < {Counts(field).Min}", result);
                }

                _code.Line(cursor.Remember(result));
            });
        }
    }

    /// <summary>Tries the word as an element, and goes on to the next word if it is one. Gives the local that holds the failure.</summary>
    private string Attempt(Field field, int? slot)
    {
        (string result, string element) = (
            cursor.Locals.Local(cursor.Statics.Self.Property(field) + "Result"),
            cursor.Locals.Local(cursor.Statics.Self.Property(field) + "Read")
        );
        string word = field.Marker is { } marker
            ? $"source[..{Known.Words}.Extend(source, {_end}, {_separators}, {CSharp.Byte(marker)})]"
            : _word;
        _code.Line($"var {result} = {fields.MethodFor(field, isWord: true)}({word}, at, true, out var {element});");
        _code.If(
            $"{result}.IsSuccess",
            [
                $"{_found[field]}.Add({element});",
                .. slot is null ? [] : new[] { $"{_slot} = {slot};" },
                $"at = {result}.Offset;",
                "continue;",
            ]
        );
        return result;
    }

    private void Finish(List<Item> positional)
    {
        _code.Gap();
        foreach (Item item in type.Items)
        {
            if (item is FieldItem { Field: var field })
            {
                string found = _found[field];
                if (Counts(field).Min > 0)
                {
                    cursor.FailIf(
                        $"{found}.Count < {Counts(field).Min}",
                        $"{cursor.Statics.Rule(cursor.Statics.SiteOf(field), field.Codec.Expected)}.Missed(source, at, true)"
                    );
                }

                _code.Line(
                    $"{ValueEmitter.TypeOf(field, cursor.Statics.Names)} {fields.Declare(cursor, field)} = "
                        + field.Presence switch
                        {
                            Presence.Repeated => $"{Known.ValueList}.From({found});",
                            Presence.Required => $"{found}[0];",
                            _ => $"{found}.Count > 0 ? {found}[0] : default({ValueEmitter.TypeOf(field, cursor.Statics.Names)});",
                        }
                );
            }
            else if (item is LiteralItem keyword && positional.FindIndex(other => ReferenceEquals(other, item)) is >= 0 and var slot)
            {
                cursor.FailIf($"{_slot} <= {slot}", NotThere(keyword));
            }
        }
    }
}
