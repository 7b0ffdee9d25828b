using Trame.Generator.Emit.Values;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the decoding of words: one with a key goes to that key's field, and any other to the next item that takes it.</summary>
internal sealed class WordsReader
{
    private readonly DecoderWriter _decoder;
    private readonly TryingFieldReader _fields;
    private readonly CodeWriter _code;
    private readonly CodecClass _class;
    private readonly string _separators;

    /// <summary>The fixed words that the message starts with.</summary>
    private readonly List<LiteralItem> _keywords;

    /// <summary>The items after those that have no key, and so take words in their order.</summary>
    private readonly List<Item> _positional;

    // Locals of the decoder: the end of the current word, the first positional item that is still open, and the input up to that end.
    private readonly string _end;
    private readonly string _slot;
    private readonly string _word;

    /// <summary>The local that collects the values of each field.</summary>
    private readonly Dictionary<Field, string> _found = [];

    public WordsReader(DecoderWriter decoder, TryingFieldReader fields)
    {
        _decoder = decoder;
        _fields = fields;
        _code = decoder.Code;
        _class = decoder.Class;
        _separators = CSharp.Bytes(Model.Separators);
        _keywords = [.. Model.Items.TakeWhile(item => item is LiteralItem).Cast<LiteralItem>()];
        _positional = [.. Model.Items.Skip(_keywords.Count).Where(item => item is not FieldItem { Field.Prefix.Length: > 0 })];
        _end = decoder.Locals.New("end");
        _slot = decoder.Locals.New("slot");
        _word = decoder.Locals.New("word");
    }

    private TypeModel Model => _class.Model;

    private string NextWord => $"{Known.Words}.Next(source, ref at, {_separators}, out {_end})";

    public void Read()
    {
        _code.Line($"int {_end};");
        foreach (LiteralItem keyword in _keywords)
        {
            _code.Comment(ItemComments.Of(keyword));
            _code.Line($"{NextWord};");
            Require(keyword);
            _code.Line($"at = {_end};");
        }

        _code.Gap();
        foreach (Field field in Model.Fields)
        {
            _found[field] = _decoder.Locals.Local(_class.Property(field) + "Found");
            _code.Line($"var {_found[field]} = {_fields.NewList(_decoder, field)};");
        }

        if (_positional.Count > 0)
        {
            _code.Line($"int {_slot} = 0;");
        }

        _code.Block($"while ({NextWord})", ReadWord);
        _code.Gap();
        foreach (Item item in Model.Items)
        {
            Finish(item);
        }
    }

    private static int FewestOf(Field field) => field.Presence == Presence.Required ? 1 : field.MinCount;

    private static int MostOf(Field field) => field.Presence == Presence.Repeated ? field.MaxCount : 1;

    /// <summary>Words are read only from input that is complete, so the failure is always final.</summary>
    private string Missed(FaultSubject subject, Fragment expected) => $"{_class.Expectation(subject, expected)}.Missed(source, at, true)";

    private string Missed(LiteralItem keyword) => Missed(new FaultSubject("keyword", "Keyword", keyword.Clause), Expected.Of(keyword));

    private void Require(LiteralItem keyword)
    {
        IEnumerable<string> misses = keyword.Spellings.Select(spelling =>
            keyword.IsAnyCase
                ? $"!{Known.Keywords}.Is(source[at..{_end}], {CSharp.Bytes(spelling)})"
                : $"!source[at..{_end}].SequenceEqual({CSharp.Bytes(spelling)})"
        );
        _decoder.FailIf(string.Join(" && ", misses), Missed(keyword));
    }

    private void ReadWord()
    {
        _code.Line($"var {_word} = source[..{_end}];");

        // The longest key first, since a shorter one may be its start.
        IEnumerable<Field> keyed = Model.Fields.Where(field => field.Prefix.Length > 0);
        foreach (Field field in keyed.OrderByDescending(field => field.Prefix.Length))
        {
            _code.Comment($"{field.Name}: by its key, anywhere");
            _code.Block($"if ({StartsWithKey(field)})", () => ReadKeyed(field));
        }

        for (int slot = 0; slot < _positional.Count; slot++)
        {
            _code.Comment(ItemComments.Of(_positional[slot]));
            ReadPositional(_positional[slot], slot);
        }

        _code.Gap();
        _code.Line(_decoder.Return(Missed(FaultSubject.End, Expected.NoOtherWord)));
    }

    private string StartsWithKey(Field field) =>
        field.Keyword is { } key
            ? string.Join(" || ", key.Spellings.Select(spelling => $"{Known.Keywords}.StartsWith({_word}[at..], {CSharp.Bytes(spelling)})"))
            : $"{_word}[at..].StartsWith({CSharp.Bytes(field.Prefix)})";

    private void ReadKeyed(Field field)
    {
        string expectation = _class.Expectation(_class.SubjectOf(field), Expected.AtMostWords(MostOf(field)));
        _decoder.FailIf($"{_found[field]}.Count == {MostOf(field)}", $"{expectation}.Refused(source, at, at + {field.Prefix.Length})");
        string result = Attempt(field, slot: null);
        _code.Line(_decoder.Return(result));
    }

    private void ReadPositional(Item item, int slot)
    {
        string isOpen = $"{_slot} <= {slot}";
        if (item is LiteralItem keyword)
        {
            int next = slot + 1;
            _code.Block($"if ({isOpen})", () =>
            {
                Require(keyword);
                _code.Lines($"{_slot} = {next};", $"at = {_end};", "continue;");
            });
        }
        else if (item is FieldItem { Field: { } field })
        {
            _code.Block($"if ({isOpen} && {_found[field]}.Count < {MostOf(field)})", () =>
            {
                string result = Attempt(field, slot);
                FailIfTooFew(field, () => result);
                _code.Line(_decoder.Remember(result));
            });
        }
    }

    /// <summary>The failure is asked for only where it can happen, since asking may declare a static field.</summary>
    private void FailIfTooFew(Field field, Func<string> failure)
    {
        if (FewestOf(field) > 0)
        {
            _decoder.FailIf($"{_found[field]}.Count < {FewestOf(field)}", failure());
        }
    }

    /// <summary>Tries the word as an element, and goes on to the next word if it is one. Gives the local that holds the failure.</summary>
    private string Attempt(Field field, int? slot)
    {
        string result = _decoder.Locals.Local(_class.Property(field) + "Result");
        string element = _decoder.Locals.Local(_class.Property(field) + "Read");
        string method = _fields.MethodFor(field, isWord: true);
        string word = field.Marker is { } marker
            ? $"source[..{Known.Words}.Extend(source, {_end}, {_separators}, {CSharp.Byte(marker)})]"
            : _word;
        Fragment[] closeEarlierItems = slot is null ? [] : [$"{_slot} = {slot};"];

        _code.Line($"var {result} = {method}({word}, at, true, builds, out var {element});");
        _code.If($"{result}.IsSuccess", [$"{_found[field]}.Add({element});", .. closeEarlierItems, $"at = {result}.Offset;", "continue;"]);
        return result;
    }

    /// <summary>After the last word: checks that an item got what it needs, and gives a field its value.</summary>
    private void Finish(Item item)
    {
        if (item is FieldItem { Field: { } field })
        {
            FailIfTooFew(field, () => Missed(_class.SubjectOf(field), Expected.Of(field.Codec)));
            DeclareValue(field);
            return;
        }

        // By reference, since the same keyword may stand twice.
        int slot = _positional.FindIndex(other => ReferenceEquals(other, item));
        if (slot >= 0 && item is LiteralItem keyword)
        {
            _decoder.FailIf($"{_slot} <= {slot}", Missed(keyword));
        }
    }

    private void DeclareValue(Field field)
    {
        string found = _found[field];
        TypeName type = ValueEmitter.PropertyTypeOf(field, _class.Names);
        string value = field.Presence switch
        {
            Presence.Repeated => $"{found}.ToList()",
            Presence.Required => $"{found}.First",
            _ => $"{found}.Count > 0 ? {found}.First : default({type})",
        };
        string local = _fields.Declare(_decoder, field);
        _code.Line($"{type} {local} = {value};");
    }
}
