using System.Text.Json.Nodes;
using Burta.Documents.Reading.Yaml;

namespace Burta.Documents.Reading.Shapes;

/// <summary>
/// What a value of a file must look like. The one definition both reads the value and describes it in JSON Schema.
/// A value that is refused reads as a harmless stand-in, so that reading goes on and finds the other errors.
/// </summary>
internal sealed class Shape<T>(Func<YamlValue, ReadState, T> read, Func<JsonObject> schema, T standIn)
{
    public T StandIn => standIn;

    public T Read(YamlValue value, ReadState state) => read(value, state);

    public JsonObject Schema() => schema();

    public Shape<TResult> Select<TResult>(Func<T, TResult> convert) =>
        new((value, state) => convert(read(value, state)), schema, standIn is null ? default! : convert(standIn));

    /// <summary>Refuses a value that was read without error, if <paramref name="fault"/> finds something wrong with it.</summary>
    public Shape<T> Unless(Func<T, string?> fault) => new(
        (value, state) =>
        {
            int before = state.ErrorCount;
            T result = read(value, state);
            if (state.ErrorCount == before && fault(result) is { } message)
            {
                state.Refuse(value.Place, message);
                return standIn is null ? result : standIn;
            }

            return result;
        },
        schema,
        standIn);

    /// <summary>This shape, or another where the value is of the YAML kind <typeparamref name="TKind"/>.</summary>
    public Shape<T> OrIf<TKind>(Shape<T> other)
        where TKind : YamlValue => OrIf(value => value is TKind, other);

    public Shape<T> OrIf(Func<YamlValue, bool> isOther, Shape<T> other) => new(
        (value, state) => isOther(value) ? other.Read(value, state) : read(value, state),
        () => new JsonObject { ["anyOf"] = new JsonArray(schema(), other.Schema()) },
        standIn);
}
