export default function Window() {
  return <h1>Welcome to the shop</h1>;
}
