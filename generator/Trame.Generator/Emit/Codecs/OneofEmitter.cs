using Trame.Generator.Emit.Values;
using Trame.Generator.Naming;
using Trame.Language.Binding;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes what builds a message from one alternative, tells which one it has, and prints only that.</summary>
internal sealed class OneofEmitter
{
    private const string Unnamed = "oneof";

    private readonly CodeWriter _code;
    private readonly TypeModel _type;
    private readonly CSharpNames _names;
    private readonly MessageNames _message;

    /// <summary>A field keeps its name, so these members give way.</summary>
    private readonly Identifiers _members;

    public OneofEmitter(CodeWriter code, TypeModel type, CSharpNames names)
    {
        _code = code;
        _type = type;
        _names = names;
        _message = names.Of(type.Ref);
        _members = new Identifiers([_message.Type.Name, .. PropertyNames]);
    }

    private IEnumerable<string> PropertyNames =>
        _type.Fields.Select(each => each.Name).Concat(_type.Computed.Select(each => each.Name)).Select(_message.Property);

    public void Write()
    {
        List<ChoiceItem> choices = [.. _type.Choices];
        if (choices is [var only])
        {
            foreach (Field alternative in only.Choices)
            {
                WriteFactory(alternative);
            }
        }

        choices.ForEach(WriteWhich);
        if (choices.Count > 0)
        {
            WritePrinting();
        }
    }

    private void WriteFactory(Field alternative)
    {
        var locals = new Identifiers();
        List<Field> given = [.. _type.Fields.Where(field => field == alternative || field.Presence != Presence.Choice)];
        Dictionary<string, string> arguments = given.ToDictionary(field => field.Name, field => locals.Local(_message.Property(field)));
        IEnumerable<string> parameters = given.Select(field => $"{TypeOf(field)} {arguments[field.Name]}");
        IEnumerable<string> values = _type.Fields.Select(field =>
            arguments.TryGetValue(field.Name, out string? argument) ? argument : "null"
        );
        string name = _members.New("From" + _message.Property(alternative));
        Start($"One that has {alternative.Name}, and no other alternative.");
        _code.Line(
            Fragment.Spaced(Fragment.Call($"public static {_message.Type} {name}", parameters) + " =>", Fragment.Call("new", values) + ";")
        );

        TypeName TypeOf(Field field) =>
            field == alternative ? ValueEmitter.For(field, _names).Type : ValueEmitter.PropertyTypeOf(field, _names);
    }

    /// <summary>It is a method, so that what serializes a message's properties sees no more than its fields.</summary>
    private void WriteWhich(ChoiceItem choice)
    {
        string stem = choice.Name == Unnamed ? "" : Casing.Pascal(choice.Name);
        string type = _members.New(stem + "Alternative");
        string none = new Identifiers([.. choice.Choices.Select(_message.Property)]).New("None");
        Start($"The alternatives of {(stem.Length == 0 ? "its oneof" : choice.Name)}.");
        _code.Block($"public enum {type}", () =>
        {
            _code.Summary("It has none, and so is not valid.");
            _code.Line(none + ",");
            foreach (Field field in choice.Choices)
            {
                _code.Summary($"It has {field.Name}.");
                _code.Line(_message.Property(field) + ",");
            }
        });

        Start("The alternative that it has, to switch on.");
        _code.Block($"public {type} {_members.New("Which" + stem)}()", () =>
        {
            foreach (string property in choice.Choices.Select(_message.Property))
            {
                _code.If($"this.{property} is not null", $"return {type}.{property};");
            }

            _code.Line($"return {type}.{none};");
        });
    }

    private void WritePrinting()
    {
        HashSet<string> alternatives = [.. _type.Fields.Where(field => field.Presence == Presence.Choice).Select(_message.Property)];
        _code.Gap();
        _code.Line(GeneratedCode.Attribute);
        _code.Block("private bool PrintMembers(global::System.Text.StringBuilder builder)", () =>
        {
            _code.Line("bool hasAny = false;");
            foreach (string property in PropertyNames)
            {
                string skipsNull = CSharp.Bool(alternatives.Contains(property));
                _code.Line(
                    $"hasAny = {Known.Codecs}.Printing.Add(builder, hasAny, \"{property}\", this.{property}, skipsNull: {skipsNull});"
                );
            }

            _code.Line("return hasAny;");
        });
    }

    private void Start(string summary)
    {
        _code.Summary(summary);
        _code.Line(GeneratedCode.Attribute);
    }
}
